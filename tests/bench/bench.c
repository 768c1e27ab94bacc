/* Times lsys beside the textbook baseline and the floor, and prints Markdown tables.
 *
 * usage: bench LSYS BASELINE FLOOR SCRATCH_FOLDER */
#define _DEFAULT_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_WORDS = 32, RUNS = 9, RUNS_OF_SMALL_WORK = 200 };

typedef struct Cost {
    double seconds, mebibytes, bytes;
    double segments;
} Cost;

static const char *lsys, *baseline, *floor_program;
static char output[1024], printed[1024];

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static Cost run_once(char **words) {
    unlink(output);
    const pid_t child = fork();
    if (child == 0) {
        dup2(open(printed, O_WRONLY | O_CREAT | O_TRUNC, 0666), STDOUT_FILENO);
        execv(words[0], words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    struct stat written = {0};
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
        fprintf(stderr, "bench: %s failed\n", words[0]);
        exit(1);
    }
    stat(output, &written);
    unlink(output);
    return (Cost){seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                  (double)usage.ru_maxrss / 1024, (double)written.st_size, 0};
}

static int compare_costs(const void *first, const void *second) {
    const double a = ((const Cost *)first)->seconds, b = ((const Cost *)second)->seconds;
    return (a > b) - (a < b);
}

/* The median of several runs: the best would favour short work on a busy machine.
 * Arguments are split at blanks, and "OUT" is the output file. */
static Cost run(int runs, const char *program, const char *before, const char *arguments) {
    char line[2048], *words[MOST_WORDS + 1] = {line};
    size_t count = 0;
    snprintf(line, sizeof line, "%s %s %s", program, before, arguments);
    for (char *word = strtok(line, " "); word && count < MOST_WORDS; word = strtok(NULL, " "))
        words[count++] = strcmp(word, "OUT") == 0 ? output : word;
    Cost costs[RUNS_OF_SMALL_WORK];
    for (int i = 0; i < runs; i++)
        costs[i] = run_once(words);
    qsort(costs, (size_t)runs, sizeof *costs, compare_costs);
    return costs[runs / 2];
}

/* The number after `key` in what the last run printed. */
static double printed_number(const char *key) {
    char text[1024] = "";
    FILE *file = fopen(printed, "r");
    const char *found = file && fgets(text, sizeof text, file) ? strstr(text, key) : NULL;
    if (file)
        fclose(file);
    return found ? strtod(found + strlen(key), NULL) : 0;
}

static Cost run_lsys(int runs, const char *arguments) {
    Cost cost = run(runs, lsys, "-q -o OUT", arguments);
    run(1, lsys, "-q --stats", arguments);
    cost.segments = printed_number("\"segments\": ");
    return cost;
}

static Cost run_baseline(int runs, const char *arguments) {
    Cost cost = run(runs, baseline, "OUT", arguments);
    cost.segments = printed_number("");
    return cost;
}

static void print_comparison(const char *name, const char *arguments, Cost yardstick) {
    const Cost own = run_lsys(RUNS, arguments);
    char size[32];
    snprintf(size, sizeof size, "%.0f", own.bytes);
    const Cost least = run(RUNS, floor_program, "OUT", size);
    printf("| %s | %.1f M | %.3f s, %.1f MiB, %.1f B | %.2f s, %.0f MiB, %.1f B | %.3f s | %.0f | "
           "%.1f |\n",
           name, own.segments / 1e6, own.seconds, own.mebibytes, own.bytes / own.segments,
           yardstick.seconds, yardstick.mebibytes, yardstick.bytes / yardstick.segments,
           least.seconds, own.segments / own.seconds / (yardstick.segments / yardstick.seconds),
           own.seconds / least.seconds);
    fflush(stdout);
}

static void compare_with_baseline(void) {
    puts("| work | segments | lsys: CPU, memory, per segment | baseline | floor | times the "
         "baseline's rate | times the floor |\n|---|---|---|---|---|---|---|");
    print_comparison("Koch n=11", "-e koch -n 11", run_baseline(1, "11 60 F++F++F F=F-F++F-F"));
    print_comparison("dragon n=24", "-e dragon -n 24", run_baseline(1, "24 90 FX X=X-YF- Y=+FX+Y"));
    const Cost plant = run_baseline(1, "12 25 X X=F-[[X]+X]+F[+FX]-X F=FF");
    print_comparison("plant n=12", "-e fractal-plant -n 12", plant);
    print_comparison("weighted weed n=11", "-e weed-stochastic --axiom F --colors black -n 11",
                     run_baseline(1, "11 25.7 F F=F[+F]F[-F]F F=F[+F]F F=F[-F]F"));
    print_comparison("H-tree n=22 (baseline: the plant)", "-e h-tree -n 22", plant);
    print_comparison("H-tree, random lengths, n=22 (the same)",
                     "-e h-tree -r A(s)->F(s)[+A(s*random(.6,.8))][-A(s/ratio)] -n 22", plant);
    print_comparison("3D Hilbert n=7 (the same)", "-e hilbert-3d --colors black -n 7", plant);
}

/* A(k) becomes 10^k small plants, which then grow by context for three steps. */
#define CONTEXT_RULES                                                                              \
    "--ignore F -r A(k):k>0->A(k-1)A(k-1)A(k-1)A(k-1)A(k-1)A(k-1)A(k-1)A(k-1)A(k-1)A(k-1) -r "     \
    "A(k):k=0->[+1F1]f -r 1<1->1[+F1]F1 "

static void time_other_work(void) {
    static const char *const work[][2] = {
        {"`--stats`, dragon n=60", "-e dragon -n 60 --stats"},
        {"dragon n=60, `--detail 1`", "-e dragon -n 60 --detail 1"},
        {"Koch n=30, `--detail 1 --zoom 1e9 --center 0.5,0`",
         "-e koch -n 30 --detail 1 --zoom 1e9 --center 0.5,0"},
        {"weed at 25.7 degrees, n=11", "-e weed-a -n 11"},
        {"context rules, 100,000 plants", CONTEXT_RULES "--axiom A(5) -n 9"},
        {"context rules, ten times the word", CONTEXT_RULES "--axiom A(6) -n 10"},
        {"`--plot`, 0.1 million segments", "-e fractal-plant -n 8 --plot"},
        {"`--plot`, 1.6 million segments", "-e fractal-plant -n 10 --plot"},
        {"fern, 1 million points", "-e fern --points 1e6"},
        {"fern, 10 million points", "-e fern --points 1e7"},
        {"heightmap, 1025 x 1025", "--kind terrain -n 10 -f heightmap"},
        {"heightmap, 4097 x 4097", "--kind terrain -n 12 -f heightmap"},
    };
    const Cost own = run(RUNS_OF_SMALL_WORK, lsys, "-o OUT", "-e koch -n 4");
    const Cost yardstick = run_baseline(RUNS_OF_SMALL_WORK, "4 60 F++F++F F=F-F++F-F");
    puts("\n| work | CPU | memory |\n|---|---|---|");
    printf("| Koch n=4, whole process (baseline: %.2f ms) | %.2f ms | %.1f MiB |\n",
           yardstick.seconds * 1e3, own.seconds * 1e3, own.mebibytes);
    for (size_t i = 0; i < sizeof work / sizeof *work; i++) {
        const Cost cost = run(RUNS, lsys, "-q -o OUT", work[i][1]);
        printf("| %s | %.1f ms | %.1f MiB |\n", work[i][0], cost.seconds * 1e3, cost.mebibytes);
        fflush(stdout);
    }
}

int main(int argc, char **argv) {
    if (argc != 5)
        return 2;
    lsys = argv[1];
    baseline = argv[2];
    floor_program = argv[3];
    snprintf(output, sizeof output, "%s/output", argv[4]);
    snprintf(printed, sizeof printed, "%s/printed", argv[4]);
    compare_with_baseline();
    time_other_work();
    return 0;
}
