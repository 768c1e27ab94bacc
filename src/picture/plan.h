/* A picture, from its recipe to its bytes. This folder joins the stages.
 *
 * A plan goes through four steps, each dearer than the one before. The first three find every fault
 * and every limit that is passed, so the fourth, which writes, has none left to meet. */
#pragma once

#include "engine/limits/limits.h"
#include "picture/layout.h"

/* What is asked of a recipe. */
typedef struct Request {
    Job *job;
    const Recipe *recipe;
    Purpose purpose;
    const Format *format; /* NULL if nothing is to be written */
    bool splits_frames;   /* into a file each */
    Members series;       /* if there are several pictures: of which the recipe is the last */
    bool is_sheet;        /* else they are frames */
    size_t columns;       /* on a sheet; 0 if it is left to choose */
} Request;

typedef struct Output {
    lsys_write_fn *write;
    lsys_end_fn *end; /* of each file; may be NULL */
    void *user;
} Output;

/* The cells of a sheet, from its upper left corner. */
typedef struct Grid {
    size_t columns;
    Point2 corner, cell;
} Grid;

/* It points into itself, so it must not be moved. */
typedef struct Plan {
    Request request;
    Pool pool;
    Figure figure;
    Frames frames;         /* only for a page, */
    Layout layout;         /* and so is this */
    Grid grid;             /* only for a sheet, */
    const Member *culprit; /* with the picture that is in hand */
} Plan;

/* Reports a format that cannot hold this kind of figure, or that the options rule out. */
bool request_format(Request *request, const char *name);
/* The request, as something that limits/ can try at other n. It borrows the request. */
Subject request_subject(const Request *request);

/* Close the plan even if this fails. */
bool plan_predict(Plan *plan, Request request, long iterations);
/* The first pass, and the layout of the page. */
bool plan_measure(Plan *plan);
/* If drawing may need more memory than is allowed, draws once into nothing. */
bool plan_rehearse(Plan *plan);
bool plan_write(Plan *plan, Output output);
void plan_close(Plan *plan);

/* For a sheet, this takes the place of predicting and measuring. */
bool montage_plan(Plan *plan);
/* Draws on the canvas, which may be NULL after a failure, and finishes it. */
bool montage_draw(Plan *plan, Canvas *sheet);
