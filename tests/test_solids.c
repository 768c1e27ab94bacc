/* Lit tubes against the geometry of balls, and how solids meet views and growth. */
#include "support/shell.h"
#include "support/sketch.h"

#define HILBERT "axiom: f(-0.5)F(0.5)X\nX -> +YF-XFX-FY+\nY -> -XF+YFY+FX-"
#define LIT "colors=gray;light=-40,40;margin=0;"

enum { SIDE = 320, PIXELS_IN_A_STEP = 64 };

static Image lit_image(const char *grammar, const char *options) {
    return image_of(render(grammar, text(LIT "size=%d;window=-1,-1,4,4;%s", SIDE, options), "png"));
}

/* From the nearest point of any line to this one. */
static void offset_from(Sketch steps, const double point[2], double offset[2]) {
    offset[0] = offset[1] = HUGE_VAL;
    for (const Segment *line = steps.segments; line < steps.segments + steps.count; line++) {
        const double way[] = {line->to[0] - line->from[0], line->to[1] - line->from[1]},
                     to[] = {point[0] - line->from[0], point[1] - line->from[1]};
        const double share = fmin(
                         fmax((to[0] * way[0] + to[1] * way[1]) / pow(segment_length(line), 2), 0),
                         1),
                     own[] = {to[0] - share * way[0], to[1] - share * way[1]};
        if (hypot(own[0], own[1]) < hypot(offset[0], offset[1]))
            memcpy(offset, own, sizeof own);
    }
}

/* Seen square on, a flat figure's surface has at each point the normal of a ball round the nearest
 * point of its lines. So it must be as bright there as a lone ball is. Creases are allowed a
 * little. */
static void expect_light_of_a_ball(const char *grammar, const char *n, double width) {
    const Sketch steps = steps_of(grammar, n);
    const Image image = lit_image(grammar, text("%s;line-width=%gu", n, width)),
                ball = lit_image(text("disc: o\naxiom: o(%g)", width), "n=0");
    double inside = 0, wrong = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            double offset[2];
            offset_from(
                steps,
                (double[]){(x + 0.5) / PIXELS_IN_A_STEP - 1, 4 - (y + 0.5) / PIXELS_IN_A_STEP},
                offset);
            if (hypot(offset[0], offset[1]) > width / 2 - 1.5 / PIXELS_IN_A_STEP)
                continue;
            const double darkness = darkness_at(image, x, y),
                         wanted = darkness_at(ball, (int)((1 + offset[0]) * PIXELS_IN_A_STEP),
                                              (int)((4 - offset[1]) * PIXELS_IN_A_STEP));
            if (darkness < 0.3)
                fail_msg("a notch at %d,%d in %s", x, y, grammar);
            inside++;
            wrong += fabs(darkness - wanted) > 0.045;
        }
    assert_true(inside > 4000);
    assert_near(wrong / inside, 0, 0.015);
}

static char *arc_in(int pieces) {
    return text(
        "define: k = %d\naxiom: f(1.5)A(k)\nA(i) : i > 0 -> +(90/k)F(3*sin(90/k))+(90/k)A(i-1)",
        pieces);
}

TEST(lines_that_are_shorter_than_they_are_wide_are_lit_as_one_surface) {
    expect_light_of_a_ball(arc_in(12), "n=12", 0.9);
    expect_light_of_a_ball(arc_in(120), "n=120", 0.9);
    expect_light_of_a_ball(HILBERT, "n=2.1", 0.5);
    expect_light_of_a_ball("axiom: F(0.3)+F(0.4)-(120)F(0.2)+(150)F(2)-(30)F(0.1)-(30)F(0.1)-F",
                           "n=0", 0.8);
}

TEST(an_arc_looks_the_same_in_120_pieces_as_in_12) {
    static const char *const views[] = {"0,0", "20,50", "-75,0"};
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        const char *options = text("n=120;line-width=0.9u;view=%s", views[i]);
        const Difference difference =
            image_difference(lit_image(arc_in(12), options), lit_image(arc_in(120), options), 8);
        assert_near(difference.mean, 0, 1);
        assert_near(difference.worst, 0, 28);
    }
}

TEST(a_closed_tube_has_no_seam) {
    const char *options = "n=0;line-width=0.8u;corners=1";
    const Difference difference =
        image_difference(lit_image("axiom: F(3)+F(3)+F(3)+F(3)", options),
                         lit_image("axiom: f(3)+F(3)+F(3)+F(3)+F(3)", options), 2);
    assert_near(difference.worst, 0, 12);
}

/* From above, the line at the top of the page is the nearer. */
TEST(a_flat_figure_at_an_angle_is_sorted_and_hazed) {
    const char *grammar = "axiom: [+f-F]'F\ncolors: red blue\nline-width: 0.5u";
    const Sketch sorted = sketch_of_page(grammar, "n=0;view=0,75", "svg");
    assert_int_equal(sorted.segments[0].color, 0x0000FF);
    assert_int_equal(sorted.segments[1].color, 0xFF0000);
    for (int has_leaf = 0; has_leaf < 2; has_leaf++) {
        const Image hazed = image_of(
            render(text("axiom: [+f-F%s]F", has_leaf ? "{-f(0.1)-f(0.1)}" : ""),
                   "n=0;view=0,60;haze=0.5;line-width=0.1u;window=0,-0.25,1,0.75;margin=0;size=100",
                   "png"));
        assert_near(darkness_at(hazed, 50, 25), 1, 0.02);
        assert_near(darkness_at(hazed, 50, 75), 0.5, 0.02);
    }
}

TEST(a_tapered_trunk_has_a_flat_foot_with_or_without_light) {
    static const char *const trunks[] = {"F(2)!F", "F(3)", "F(0.1)F(0.1)F(2)"};
    static const char *const lights[] = {"none", "-40,40"};
    for (size_t i = 0; i < 2 * COUNT_OF(trunks); i++) {
        const Image image = lit_image(text("heading: 90\ntaper: yes\naxiom: %s", trunks[i / 2]),
                                      text("n=0;line-width=1u;light=%s", lights[i % 2]));
        assert_true(darkness_at(image, PIXELS_IN_A_STEP - 24, 4 * PIXELS_IN_A_STEP - 6) > 0.3);
        assert_near(darkness_at(image, PIXELS_IN_A_STEP, 4 * PIXELS_IN_A_STEP + 4), 0, 0.01);
    }
}

/* The width goes from 1 to 0.2 along the first line, of which rounding cuts off the end. */
TEST(a_rounded_line_tapers_along_all_its_length) {
    const Image image =
        lit_image("axiom: F(3)+!(0.2)F(3)\ntaper: yes", "n=0;line-width=1u;corners=0.5;light=none");
    double ink = 0;
    for (int y = 0; y < SIDE; y++)
        ink += darkness_at(image, 5 * PIXELS_IN_A_STEP / 2, y) / 0.5;
    assert_near(ink / PIXELS_IN_A_STEP, 0.6, 0.04);
}

TEST(rounding_and_taper_carry_on_through_growth) {
    static const char *const cases[][2] = {
        {HILBERT, "corners=1;line-width=3"},
        {"axiom: F+F+F+F\nF -> F+F-F-F+F", "corners=1;line-width=3"},
        {"heading: 90\naxiom: F!(0.2)+(40)F\nF -> FF", "taper=yes;line-width=1.5u"},
        {"axiom: {F+F+F+F}\nmove: F\nF -> FF", "polygon-corners=1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        for (int side = -1; side <= 1; side += 2) {
            const char *options = text("size=200x200;%s", cases[i][1]);
            const Result whole = render(cases[i][0], text("n=1;%s", options), "png"),
                         near =
                             render(cases[i][0], text("n=%g;%s", 1 + side * 0.001, options), "png");
            assert_near(image_difference(image_of(whole), image_of(near), 4).worst, 0, 30);
        }
}

TEST(perspective_leaves_a_word_alone) {
    assert_string_equal(word_of("perspective: 30\naxiom: F\nF -> F&F : 1", 1), "F&F");
}

RUN_TESTS(cmocka_unit_test(lines_that_are_shorter_than_they_are_wide_are_lit_as_one_surface),
          cmocka_unit_test(an_arc_looks_the_same_in_120_pieces_as_in_12),
          cmocka_unit_test(a_closed_tube_has_no_seam),
          cmocka_unit_test(a_flat_figure_at_an_angle_is_sorted_and_hazed),
          cmocka_unit_test(a_tapered_trunk_has_a_flat_foot_with_or_without_light),
          cmocka_unit_test(a_rounded_line_tapers_along_all_its_length),
          cmocka_unit_test(rounding_and_taper_carry_on_through_growth),
          cmocka_unit_test(perspective_leaves_a_word_alone))
