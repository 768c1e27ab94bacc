/* Runs what the manual shows. In a Markdown page:
 *   a block marked "ls" is a grammar that must draw with no warning. If it starts with a comment
 *     such as "# koch.ls", it is saved under that name for the commands;
 *   blocks marked "sh" run in order, in one folder. "sh needs TOOL" runs only if TOOL is there;
 *   a block marked "output" is what the commands above it print. */
#define _XOPEN_SOURCE 700
#include "support/shell.h"

#include <glob.h>

static char *script_for(const char *kind, const char *body, size_t *checked) {
    ++*checked;
    if (strcmp(kind, "ls") == 0) {
        const Result result = render(body, "", "svg");
        if (result.status != LSYS_OK || strstr(result.messages, "warning"))
            fail_msg("%s%s", body, result.messages);
        const int length = (int)strcspn(body, "\n");
        const bool is_named = length > 5 && strncmp(body + length - 3, ".ls", 3) == 0;
        return is_named ? text("cat > %.*s << 'END'\n%sEND\n", length - 2, body + 2, body)
                        : text("%s", "");
    }
    if (strcmp(kind, "sh") == 0 || strncmp(kind, "sh needs ", 9) == 0)
        return text("cat > block << 'BLOCK'\n%sBLOCK\n"
                    "if command -v %s > /dev/null; then sh -e block > printed 2>&1 || { cat block "
                    "printed; exit 1; }; fi\n",
                    body, kind[2] ? kind + 9 : "sh");
    if (strcmp(kind, "output") == 0)
        return text("diff printed - << 'END'\n%sEND\n", body);
    --*checked;
    return text("%s", "");
}

static size_t run_page(const char *path) {
    const char *script = "ln -s $TOP/examples examples\n";
    size_t checked = 0;
    for (const char *start = read_file(path, NULL); (start = strstr(start, "\n```"));) {
        const char *body = strchr(start + 1, '\n') + 1, *end = strstr(body - 1, "\n```");
        const char *kind = text("%.*s", (int)(body - start) - 5, start + 4);
        assert_non_null(end);
        script = text("%s%s", script,
                      script_for(kind, text("%.*s", (int)(end + 1 - body), body), &checked));
        start = end + 4;
    }
    shell(script);
    return checked;
}

TEST(the_manual_runs_as_shown) {
    glob_t pages;
    size_t checked = run_page("README.md");
    assert_int_equal(glob("docs/*.md", 0, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++)
        checked += run_page(pages.gl_pathv[i]);
    globfree(&pages);
    assert_true(checked > 40);
}

TEST(the_man_page_and_the_help_name_the_same_options) {
    shell("names() { grep -o -- '--[a-z][a-z-]*' | sort -u; }\n"
          "lsys --help > help; names < help > in-help\n"
          "sed 's/\\\\-/-/g' $TOP/docs/lsys.1 > page; grep -A 1 '^.TP' page | names | diff - "
          "in-help\n"
          "for format in $(sed -n 's/^Formats: //p' help); do grep -qx \".B $format\" page; done\n"
          "grep -q '^.TH .*lsys " LSYS_VERSION "' page\n"
          "test $(wc -l < help) -le 60; lsys --help-settings | cat help - | awk 'length > 80 { "
          "exit 1 }'");
}

TEST(the_manual_has_every_option) {
    const char *help = shell("lsys --help");
    const char *manual = text("%s%s%s", read_file("docs/language.md", NULL),
                              read_file("docs/kinds.md", NULL), read_file("docs/command.md", NULL));
    for (size_t i = 0; lsys_option_at(i); i++) {
        const char *name = lsys_option_at(i)->name;
        assert_contains(help, text("--%s", name));
        if (!strstr(manual, text("`%s`", name)))
            assert_contains(manual, text("--%s", name));
    }
}

RUN_TESTS(cmocka_unit_test(the_manual_runs_as_shown),
          cmocka_unit_test(the_man_page_and_the_help_name_the_same_options),
          cmocka_unit_test(the_manual_has_every_option))
