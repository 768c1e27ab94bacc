/* The command: options, files, pipes, batches, galleries and the terminal. */
#include "support/shell.h"

#define ENDLESS "lsys -e weed-stochastic -n 12"

TEST(options_come_in_any_form_and_order) {
    shell(
        "cp $TOP/examples/koch.ls ./-k.ls; lsys -e koch -n 2 > a\n"
        "lsys -n2 -- -k.ls | cmp - a; lsys --iterations=2 -fsvg - -o - < ./-k.ls | cmp - a\n"
        "lsys -qn 9 --order 2 < ./-k.ls | cmp - a\n"
        "lsys --axiom F++F++F -r 'F->F-F++F-F' --angle 60 -n 2 --title 'Koch snowflake' | cmp - a\n"
        "lsys -e koch -o B.EPS; head -n 1 B.EPS | grep -q EPSF\n"
        "lsys -e koch --source | cmp - $TOP/examples/koch.ls\n"
        "same \"$(lsys -e h-tree -D ratio=2 -n 1 -f word)\" 'F(1)[+A(0.5)][-A(0.5)]'\n"
        "lsys -e koch --animate 5 --version 1 | grep -q 'dur=\"5s'\n"
        "lsys --version | grep -qx 'lsys " LSYS_VERSION "'\n"
        "exits 0 lsys -e koch --check -o c.svg > out; test ! -s out; test ! -s err; test ! -e "
        "c.svg");
}

TEST(bad_usage_exits_with_2_and_a_suggestion) {
    shell(
        "exits 2 lsys --angel 3; says \"did you mean '--angle'\"\n"
        "exits 2 lsys -e kock; says \"did you mean 'koch'\"\n"
        "exits 2 lsys -e koch -f svq; says \"did you mean 'svg'\"\n"
        "exits 2 lsys -e koch -o a.jpg; exits 2 lsys -e koch -n; exits 2 lsys -e koch -n x\n"
        "exits 2 lsys -e koch -n -1; exits 2 lsys -e koch -n 3..2; exits 2 lsys -e koch --plot=1\n"
        "exits 2 lsys -e koch --seed 1-12; says 2..5; exits 2 lsys -e koch 4 -o a.svg; says '-n "
        "4'\n"
        "exits 2 lsys -e snowflake; says \"'koch'\"; exits 2 lsys -e koch -D angle=3; says "
        "--angle\n"
        "exits 2 lsys -e honda -D frok=1; says \"did you mean 'fork'\"\n"
        "exits 2 lsys -e koch -o a.png; says rsvg-convert; same \"$(ls)\" err\n"
        "exits 1 lsys missing.ls; exits 1 lsys .; says folder; same $(wc -l < err) 1");
}

TEST(stats_are_one_line_of_json) {
    assert_string_equal(
        shell("lsys --axiom 'F+F(2)' -n 0..1 --stats; lsys -q --axiom X -n 0 --stats | grep -o "
              "'\"bounds.*'"),
        "{\"name\": \"lsys\", \"title\": \"lsys\", \"iterations\": 0, \"seed\": 1, \"symbols\": 3, "
        "\"segments\": 2, \"polygons\": 0, \"bounds\": [0, 0, 1, 2]}\n"
        "{\"name\": \"lsys\", \"title\": \"lsys\", \"iterations\": 1, \"seed\": 1, \"symbols\": 3, "
        "\"segments\": 2, \"polygons\": 0, \"bounds\": [0, 0, 1, 2]}\n"
        "\"bounds\": null}\n");
}

TEST(a_failed_run_leaves_the_old_file) {
    shell(
        "mkdir d; echo old > d/a.svg\n"
        "exits 1 lsys --axiom 'F]' -o d/a.svg; exits 3 lsys -e koch -n 30 -o d/a.svg\n"
        "(ulimit -f 64; exits 1 lsys -e koch -n 9 -o d/a.svg; says 'cannot write')\n"
        "exits 1 lsys --axiom 'F]' -o new/a.svg; test ! -e new\n"
        "same \"$(ls -A d; cat d/a.svg)\" 'a.svg\nold'\n"
        "exits 1 lsys -e koch -o /dev/full; says 'No space'\n"
        "exits 1 lsys -e koch > /dev/full; exits 1 lsys --list > /dev/full; exits 1 lsys -e koch "
        "--stats > /dev/full\n"
        "cp $TOP/examples/koch.ls k.ls; ln -s k.ls l.svg; exits 2 lsys k.ls -o l.svg; says input\n"
        "cp k.ls d/index.html; exits 2 lsys d/index.html --gallery d; cmp k.ls d/index.html\n"
        "exits 2 lsys -f svg -o k.ls < k.ls; cmp k.ls $TOP/examples/koch.ls");
}

/* A shell makes its background jobs ignore SIGINT, which env undoes. */
TEST(a_signal_leaves_the_old_file) {
    shell("mkdir d; echo old > d/a.svg\n"
          "for signal in INT TERM; do\n"
          "  env --default-signal=INT " ENDLESS " -o d/a.svg & job=$!\n"
          "  while [ $(ls -A d | wc -l) = 1 ] && [ $(wc -c < d/a.svg) = 4 ]; do sleep 0.01; done\n"
          "  kill -$signal $job; if wait $job; then exit 1; fi\n"
          "  same \"$(ls -A d; cat d/a.svg)\" 'a.svg\nold'\n"
          "done");
}

TEST(links_devices_and_permissions_are_respected) {
    shell("lsys -e koch > wanted; echo old > real; chmod 640 real; ln -s real link; ln -s later "
          "dangling\n"
          "lsys -e koch -o link; test -L link; cmp real wanted; same $(stat -c %a real) 640\n"
          "lsys -e koch -o dangling; test -L dangling; cmp later wanted\n"
          "(umask 027; lsys -e koch -o fresh); same $(stat -c %a fresh) 640\n"
          "mkfifo pipe; cat pipe > got & lsys -e koch -o pipe; wait; test -p pipe; cmp got wanted\n"
          "echo first > log; lsys -e koch -o /dev/stdout >> log; tail -n +2 log | cmp - wanted\n"
          "ln -s loop loop; exits 1 lsys -e koch -o loop; mkdir d; exits 1 lsys -e koch -o d");
}

TEST(a_read_only_folder_is_a_clean_error) {
    shell("cp $(command -v lsys) .; mkdir d; echo old > d/a.svg; chmod 666 d/a.svg; chmod 555 d\n"
          "if [ $(id -u) = 0 ]; then unprivileged='setpriv --reuid=65534 --regid=65534 "
          "--clear-groups'; fi\n"
          "exits 1 $unprivileged ./lsys -e koch -o d/a.svg; says 'Permission denied'; same $(cat "
          "d/a.svg) old");
}

TEST(a_closed_pipe_is_quiet) {
    assert_string_equal(
        shell(
            "lsys -e koch -n 12 | head -c 5; trap '' PIPE; lsys -e koch -n 12 -f csv | head -c 2"),
        "<?xmlx1");
}

TEST(a_batch_goes_on_and_exits_with_the_worst_code) {
    shell(
        "cp $TOP/examples/koch.ls $TOP/examples/weed-a.ls .; echo 'axoim: F' > bad.ls\n"
        "exits 1 lsys koch.ls bad.ls gone.ls weed-a.ls -n 1..2 --seed 4..5 -o "
        "'out/{name}/{n}-{seed}.svg'\n"
        "same $(find out -type f | wc -l) 8; same $(grep -c error: err) 2\n"
        "lsys koch.ls -n 2 | cmp - out/koch/2-5.svg\n"
        "exits 3 lsys koch.ls bad.ls -n 3..5 --max-segments 800 -o '{name}{n}.eps'; same \"$(echo "
        "*.eps)\" 'koch3.eps koch4.eps'\n"
        "lsys koch.ls weed-a.ls -o 'n/{n}-{seed}.pdf'; same \"$(echo n/*)\" 'n/4-1.pdf n/5-1.pdf'\n"
        "exits 2 lsys koch.ls -n 1..2 -o 'x/{name}.svg'; says '{n}'; test ! -e x\n"
        "exits 2 lsys koch.ls weed-a.ls > out.svg; test ! -s out.svg\n"
        "same \"$(lsys --axiom A -r 'A->AB' -n 0..2 -f word | tr '\\n' ' ')\" 'A AB ABB '");
}

TEST(a_name_from_a_file_stays_in_its_folder) {
    shell("for name in ../x /abs .. 'ST4*' 'a\\b'; do printf '%s {\\nangle 4\\naxiom F\\n}\\n' "
          "\"$name\"; done > a.l\n"
          "same $(lsys a.l --list | wc -l) 5; mkdir in; cd in\n"
          "lsys -q ../a.l --all -o 'out/{name}/{name}.svg'; lsys -q ../a.l --all --gallery site; "
          "cd ..\n"
          "same $(find in/out -mindepth 2 -maxdepth 2 -type f | wc -l) 5; same $(find . -name "
          "'*.svg' | wc -l) 10\n"
          "same $(ls in/site | wc -l) 6");
}

TEST(parallel_runs_do_not_disturb_each_other) {
    shell("seq 24 | xargs -P 8 -I S lsys -e weed-stochastic --seed S -o 'a/b/{seed}.svg'\n"
          "seq 24 | xargs -P 8 -I S lsys -e koch -n 7 -o a/same.svg\n"
          "same $(find a -type f | wc -l) 25; lsys -e koch -n 7 | cmp - a/same.svg\n"
          "lsys -e weed-stochastic --seed 17 | cmp - a/b/17.svg");
}

TEST(a_gallery_is_whole_and_needs_nothing_else) {
    shell("cp $TOP/examples/koch.ls 'a #1.ls'; echo 'axoim: F' > bad.ls\n"
          "exits 1 lsys 'a #1.ls' bad.ls -e koch $TOP/examples/koch.ls -e dragon -n 8..9 --gallery "
          "site\n"
          "same $(grep -c '<figure>' site/index.html) 8; same $(grep -c 'script\\|http' "
          "site/index.html) 0\n"
          "grep -qF 'n = 9 · 786,432 segments' site/index.html; grep -qF 'F -&#62; F-F++F-F' "
          "site/index.html\n"
          "grep -o '\\(src\\|href\\)=\"[^\"]*' site/index.html | sed 's/.*\"//; s/%20%23/ #/' > "
          "links\n"
          "same $(wc -l < links) 16; while read -r link; do xmllint --noout \"site/$link\"; done < "
          "links\n"
          "test $(wc -c < site/previews/koch-9.svg) -lt 100000\n"
          "lsys -e koch -f pdf --gallery print; qpdf --check print/koch.pdf; grep -q "
          "'src=\"previews/koch.svg' print/index.html");
}

TEST(a_terminal_gets_a_picture_colour_and_progress) {
    shell("export TERM=xterm; unset NO_COLOR; terminal() { script -qec \"stty cols 40 rows 12; "
          "$1\" /dev/null > err; }\n"
          "terminal 'lsys -e koch'; same $(wc -l < err) 10; says ⠀\n"
          "if terminal lsys; then exit 1; fi; says Usage\n"
          "terminal 'lsys --axiom X -n 0 --check'; says \"$(printf '\\033[')\"\n"
          "terminal 'NO_COLOR=1 lsys --axiom X -n 0 --check'; same $(grep -c \"$(printf '\\033')\" "
          "err) 0\n"
          /* The reader holds the pipe shut for a second, so the work is long on any machine. */
          "terminal 'lsys -e koch -n 9 -f csv | (sleep 1; cat > /dev/null)'; says '% koch'\n"
          "lsys -e koch -n 9 -f csv 2> err | (sleep 1; cat > /dev/null); test ! -s err");
}

TEST(every_example_draws_in_silence) {
    shell(
        "same $(lsys --list | wc -l) $(ls $TOP/examples | wc -l); test $(lsys --list | wc -l) -ge "
        "45\n"
        "exits 0 lsys --all -o '{name}.svg'; same \"$(cat err)\" ''; xmllint --noout *.svg\n"
        "same \"$(grep -L '<path' *.svg)\" ''; same \"$(grep -L '^title: ' $TOP/examples/*)\" ''");
}

RUN_TESTS(cmocka_unit_test(options_come_in_any_form_and_order),
          cmocka_unit_test(bad_usage_exits_with_2_and_a_suggestion),
          cmocka_unit_test(stats_are_one_line_of_json),
          cmocka_unit_test(a_failed_run_leaves_the_old_file),
          cmocka_unit_test(a_signal_leaves_the_old_file),
          cmocka_unit_test(links_devices_and_permissions_are_respected),
          cmocka_unit_test(a_read_only_folder_is_a_clean_error),
          cmocka_unit_test(a_closed_pipe_is_quiet),
          cmocka_unit_test(a_batch_goes_on_and_exits_with_the_worst_code),
          cmocka_unit_test(a_name_from_a_file_stays_in_its_folder),
          cmocka_unit_test(parallel_runs_do_not_disturb_each_other),
          cmocka_unit_test(a_gallery_is_whole_and_needs_nothing_else),
          cmocka_unit_test(a_terminal_gets_a_picture_colour_and_progress),
          cmocka_unit_test(every_example_draws_in_silence))
