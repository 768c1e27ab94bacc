/* The renderer that a textbook would have you write, as a yardstick: the whole word in memory, a
 * sine and a cosine at each step, two passes, and fprintf().
 *
 * usage: baseline OUTPUT N ANGLE AXIOM SYMBOL=SUCCESSOR...
 * Several rules for one symbol are equally likely. It prints the number of segments. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RULES = 8, DEEPEST = 1024, PAGE = 800 };

typedef struct Rules {
    const char *successors[MOST_RULES];
    unsigned count;
} Rules;

typedef struct Turtle {
    double x, y, heading;
} Turtle;

typedef struct Bounds {
    double x0, y0, x1, y1;
} Bounds;

static void *checked(void *pointer) {
    if (!pointer) {
        perror("baseline");
        exit(1);
    }
    return pointer;
}

static char *rewrite(const char *word, const Rules *rules) {
    static unsigned long long dice = 1;
    size_t size = 0, capacity = 64;
    char *next = checked(malloc(capacity));
    for (; *word; word++) {
        const Rules *own = &rules[(unsigned char)*word];
        dice = dice * 6364136223846793005ULL + 1;
        const char *successor = own->count ? own->successors[(dice >> 33) % own->count] : word;
        const size_t length = own->count ? strlen(successor) : 1;
        while (size + length >= capacity)
            next = checked(realloc(next, capacity *= 2));
        memcpy(next + size, successor, length);
        size += length;
    }
    next[size] = '\0';
    return next;
}

/* With no `out`, it only finds the bounds. */
static size_t walk(const char *word, double angle, Bounds *bounds, FILE *out) {
    const double scale = PAGE / fmax(bounds->x1 - bounds->x0, bounds->y1 - bounds->y0);
    Turtle turtle = {0, 0, 0}, stack[DEEPEST];
    size_t depth = 0, segments = 0;
    for (; *word; word++) {
        char command = 0;
        if (*word == 'F') {
            turtle.x += cos(turtle.heading);
            turtle.y += sin(turtle.heading);
            segments++;
            command = 'L';
        } else if (*word == '+' || *word == '-') {
            turtle.heading += *word == '+' ? angle : -angle;
        } else if (*word == '[' && depth < DEEPEST) {
            stack[depth++] = turtle;
        } else if (*word == ']' && depth > 0) {
            turtle = stack[--depth];
            command = 'M';
        }
        if (command && out)
            fprintf(out, "%c%.3f %.3f", command, (turtle.x - bounds->x0) * scale,
                    (bounds->y1 - turtle.y) * scale);
        else if (command)
            *bounds = (Bounds){fmin(bounds->x0, turtle.x), fmin(bounds->y0, turtle.y),
                               fmax(bounds->x1, turtle.x), fmax(bounds->y1, turtle.y)};
    }
    return segments;
}

int main(int argc, char **argv) {
    static Rules rules[256];
    if (argc < 5)
        return 2;
    char *word = rewrite(argv[4], rules);
    for (int i = 5; i < argc; i++) {
        Rules *own = &rules[(unsigned char)argv[i][0]];
        if (own->count < MOST_RULES && argv[i][0] && argv[i][1])
            own->successors[own->count++] = argv[i] + 2;
    }
    for (long n = strtol(argv[2], NULL, 10); n > 0; n--) {
        char *next = rewrite(word, rules);
        free(word);
        word = next;
    }
    const double angle = strtod(argv[3], NULL) * acos(-1) / 180;
    Bounds bounds = {0, 0, 0, 0};
    walk(word, angle, &bounds, NULL);
    const double scale = PAGE / fmax(bounds.x1 - bounds.x0, bounds.y1 - bounds.y0);
    FILE *out = checked(fopen(argv[1], "w"));
    fprintf(out,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'><path fill='none' "
            "stroke='black' d='M%.3f %.3f",
            PAGE, PAGE, -bounds.x0 * scale, bounds.y1 * scale);
    printf("%zu\n", walk(word, angle, &bounds, out));
    fputs("'/></svg>\n", out);
    free(word);
    return fclose(out) != 0;
}
