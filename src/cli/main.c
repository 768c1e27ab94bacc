/* The lsys command: arguments, then inputs, then tasks, then their names, then the work. */
#include "cli/batch.h"
#include "cli/help.h"
#include "cli/output_paths.h"
#include "cli/terminal.h"

#include <errno.h>
#include <string.h>

static void print_entry(const lsys_file *file, size_t entry, bool with_title) {
    char name[1024], title[1024] = "";
    lsys_picture *picture = NULL;
    lsys_text_clean(name, sizeof name, lsys_file_entry_name(file, entry));
    if (with_title && lsys_picture_new(file, entry, NULL, &picture) == LSYS_OK)
        lsys_text_clean(title, sizeof title, lsys_picture_title(picture));
    printf("%-*s%s\n", *title ? 24 : 0, name, title);
    lsys_picture_free(picture);
}

static void print_entries(const Inputs *inputs, const Arguments *arguments, Console *console) {
    const bool with_titles = arguments->operand_count == 0 && system_is_terminal(STANDARD_OUTPUT);
    console->is_muted = true;
    for (size_t i = 0; i < inputs->count; i++)
        for (size_t entry = 0; entry < lsys_file_entry_count(inputs->items[i].file); entry++)
            print_entry(inputs->items[i].file, entry, with_titles);
    console->is_muted = false;
}

static void print_sources(const Tasks *tasks) {
    for (size_t i = 0; i < tasks->count; i++) {
        const char *text = lsys_file_entry_text(tasks->items[i].file, tasks->items[i].entry);
        printf("%s%s", text, *text && text[strlen(text) - 1] != '\n' ? "\n" : "");
    }
}

static ExitCode run_tasks(const Inputs *inputs, const Arguments *arguments, Console *console) {
    Tasks tasks;
    ExitCode code = tasks_list(&tasks, inputs, arguments, console);
    if (arguments->flags[FLAG_SOURCE]) {
        print_sources(&tasks);
    } else {
        if (arguments->flags[FLAG_STATS] &&
            (arguments->flags[FLAG_OUTPUT] || arguments->flags[FLAG_GALLERY]))
            console_warn(console, "--stats prints to standard output and writes no file");
        const ExitCode naming = arguments_draw(arguments) || (arguments->flags[FLAG_EXPLAIN] &&
                                                              arguments->flags[FLAG_OUTPUT])
                                    ? output_paths_give(&tasks, inputs, arguments, console)
                                    : EXIT_DONE;
        code = worse(code, naming ? naming : batch_run(&tasks, inputs, arguments, console));
    }
    tasks_free(&tasks);
    return code;
}

static ExitCode run(const Arguments *arguments, Console *console) {
    if (inputs_default_to_standard_input(arguments) && system_is_terminal(STANDARD_INPUT)) {
        print_short_usage();
        return EXIT_BAD_USAGE;
    }
    if (*arguments->chosen_seed.text)
        console_note(console, "the random seed is %s", arguments->chosen_seed.text);
    Inputs inputs;
    ExitCode code = inputs_open(&inputs, arguments, console);
    if (arguments->flags[FLAG_LIST])
        print_entries(&inputs, arguments, console);
    else
        code = worse(code, run_tasks(&inputs, arguments, console));
    inputs_close(&inputs);
    return code;
}

int main(int argc, char **argv) {
    system_start();
    Console console = console_open();
    Arguments arguments;
    ExitCode code = arguments_parse(&arguments, &console, argc, argv);
    if (code == EXIT_DONE && arguments.flags[FLAG_HELP])
        print_help();
    else if (code == EXIT_DONE && arguments.flags[FLAG_HELP_SETTINGS])
        print_settings_help();
    else if (code == EXIT_DONE && arguments.flags[FLAG_VERSION])
        printf("lsys %s\n", lsys_version());
    else if (code == EXIT_DONE)
        code = arguments.flags[FLAG_WATCH] ? watch(&arguments, &console, run)
                                           : run(&arguments, &console);
    arguments_free(&arguments);
    if (fflush(stdout) != 0 || ferror(stdout))
        code = worse(code, console_error(&console, EXIT_FAILED,
                                         "cannot write to standard output: %s", strerror(errno)));
    return (int)code;
}
