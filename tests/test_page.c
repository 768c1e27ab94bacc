/* Page fit and the page formats, opened in the programs that people open them in. */
#include "support/shell.h"
#include "support/sketch.h"

static const char *const FORMATS[] = {"svg", "eps", "pdf"};

TEST(the_figure_is_fitted_and_centred_with_its_line_width) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Image image =
            rasterise("--axiom 'FF+F' -n 0 --size 240x200 --margin 10 --line-width 20", FORMATS[i]);
        assert_int_equal(image.width, 240);
        assert_int_equal(image.height, 200);
        /* The L is 200 by 100, from (20, 150) to (220, 50). */
        const int inked[][2] = {{12, 150}, {120, 158}, {120, 141}, {228, 100}, {220, 42}};
        const int blank[][2] = {{8, 150},  {120, 162}, {120, 137}, {232, 100},
                                {220, 38}, {20, 50},   {11, 141}};
        for (size_t k = 0; k < COUNT_OF(inked); k++)
            assert_true(darkness_at(image, inked[k][0], inked[k][1]) > 0.9);
        for (size_t k = 0; k < COUNT_OF(blank); k++)
            assert_true(darkness_at(image, blank[k][0], blank[k][1]) < 0.1);
    }
}

TEST(sizes_take_real_units) {
    assert_contains(output_of("axiom: F+F", "size=a4-landscape", "svg"),
                    "width=\"297mm\" height=\"210mm\"");
    assert_contains(output_of("axiom: F+F", "size=210mmx10cm", "svg"),
                    "width=\"210mm\" height=\"100mm\"");
    assert_contains(output_of("axiom: F+F", "size=Letter", "eps"), "%%BoundingBox: 0 0 612 792\n");
    assert_contains(output_of("axiom: F+F", "size=2x1in", "pdf"), "/MediaBox [0 0 144 72]");
    assert_contains(output_of("axiom: FF+F", "margin=15pt;line-width=0.625in", "svg"),
                    "width=\"800\" height=\"450\"");
    assert_int_equal(render("axiom: F", "margin=400", "svg").status, LSYS_BAD_GRAMMAR);
}

static double total_ink(Image image) {
    double ink = 0;
    for (int y = 0; y < image.height; y++)
        for (int x = 0; x < image.width; x++)
            ink += darkness_at(image, x, y);
    return ink;
}

TEST(flat_single_point_and_empty_figures_are_valid) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        assert_near(total_ink(rasterise("--axiom F --margin 18 --line-width 4", FORMATS[i])),
                    4 * 764, 400);
        assert_near(total_ink(rasterise("--axiom 'F(0)' --line-width 40", FORMATS[i])), PI * 400,
                    80);
        assert_near(total_ink(rasterise("--axiom X", FORMATS[i])), 0, 0);
    }
}

/* The largest difference in any channel, between averages over blocks of 8 by 8 pixels. */
static double difference(Image a, Image b) {
    double worst = 0;
    for (int block = 0; block < 3 * 49 * 49; block++) {
        const int left = block / 3 % 49 * 8, top = block / 3 / 49 * 8;
        double sum = 0;
        for (int y = top; y < top + 8; y++)
            for (int x = left; x < left + 8; x++)
                sum += a.pixels[3 * (y * a.width + x) + block % 3] -
                       b.pixels[3 * (y * b.width + x) + block % 3];
        worst = fmax(worst, fabs(sum) / 64 / 255);
    }
    return worst;
}

TEST(the_three_formats_agree_as_pixels) {
    static const char *const figures[] = {
        "-e bush-3d -n 4", "-e hilbert-gradient -n 3",       "-e leaf -n 8",
        "-e island -n 4",  "-e dragon -n 14 --line-width 5", "-e honda -n 5 --background ivory"};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        const char *arguments = text("%s --size 400x400", figures[i]);
        const Image svg = rasterise(arguments, "svg");
        assert_true(total_ink(svg) > 1000);
        assert_near(difference(svg, rasterise(arguments, "eps")), 0, 0.2);
        assert_near(difference(svg, rasterise(arguments, "pdf")), 0, 0.2);
        assert_true(difference(svg, rasterise(text("%s --zoom 1.1", arguments), "svg")) > 0.2);
    }
}

TEST(near_things_cover_far_ones) {
    const char *scene =
        "--axiom \"[^f&f(-1)F(2)]'+f(-1)F(2)\" --colors 'red blue' -n 0 --line-width 30 --size 200";
    assert_int_equal(
        rasterise(text("%s --view 0,0", scene), "svg").pixels[(size_t)3 * (100 * 200 + 100)], 255);
    assert_int_equal(
        rasterise(text("%s --view 180,0", scene), "svg").pixels[(size_t)3 * (100 * 200 + 100)], 0);
}

TEST(straight_runs_are_merged_and_outlines_closed) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Sketch square = sketch_of_page("axiom: F+F+F+F\nF -> FF", "n=13", FORMATS[i]);
        assert_int_equal(square.count, 4);
        assert_int_equal(square.closed, 1);
        assert_int_equal(sketch_of_page("axiom: FF|F", "n=0", FORMATS[i]).count, 2);
    }
}

/* With corners of 1 each corner of a square becomes a parabola, 0.8116 of a side long. */
TEST(corners_are_rounded_but_branches_stay_attached) {
    const char *options = "n=0;corners=1;margin=0;line-width=0.1";
    assert_near(sketch_length(sketch_of_page("axiom: F+F+F+F", options, "svg")), 4 * 800 * 0.8116,
                3);
    assert_near(sketch_length(sketch_of_page("axiom: F[+F]F", options, "svg")), 1200, 1);
}

TEST(styles_do_not_multiply_elements) {
    const char *dragon = "axiom: FX\nX -> X+YF+\nY -> -FX-Y\ncolors: red blue green";
    assert_in_range(count_of(output_of(dragon, "n=20;color-by=path", "svg"), "<path"), 500, 3000);
    assert_in_range(count_of(output_of(dragon, "n=20;final=F->'F", "svg"), "<path"), 500, 10000);
}

TEST(only_svg_gives_up_the_order_of_painting) {
    const char *grammar = "axiom: X\nX -> XX\nfinal: X -> '(0)F+'(1)F-\ncolors: red blue";
    assert_int_equal(count_of(output_of(grammar, "n=19", "eps"), " C\n"), 1 << 20);
    assert_int_equal(count_of(output_of(grammar, "n=17", "svg"), "<path"), 1 << 18);
}

TEST(a_large_file_opens_without_special_flags) {
    shell(text("%s lsys -e koch -n 11 -o koch.svg); xmllint --noout koch.svg\n"
               "lsys -e koch -n 10 -f eps | awk 'length > 255 { exit 1 }'",
               is_sanitized() ? "(" : "(ulimit -v 65536;"));
}

TEST(the_same_input_gives_the_same_bytes) {
    shell("for f in svg eps pdf hpgl obj; do lsys -e flower -f $f > a; lsys -e flower -f $f | cmp "
          "- a; done");
}

TEST(titles_stay_text) {
    shell("title=$(printf '</title><script>x</script> ) \\\\ & \\n showpage quit \\377\\033')\n"
          "for f in svg eps pdf obj; do lsys -e koch -n 1 --title \"$title\" -o a.$f; done\n"
          "same \"$(xmllint --xpath 'count(//*)' a.svg)\" 4\n"
          "xmllint --xpath 'string(/*/*[1])' a.svg | grep -qF '</title><script>x</script> ) \\ &'\n"
          "gs -q -dSAFER -sDEVICE=bbox -o - a.eps 2>&1 | grep -q 'BoundingBox: 1[0-9] '\n"
          "same $(grep -c showpage a.eps) 2; qpdf --check a.pdf\n"
          "pdfinfo a.pdf | grep -qF '</title><script>x</script> ) \\ &'\n"
          "same $(grep -vc '^[vl#] ' a.obj) 1\n"
          "lsys -e koch --title \"$title\" --gallery site; same $(grep -c '<script' "
          "site/index.html) 0\n"
          "lsys -e koch --title 'a\"b\\' --stats | grep -qF '\"a\\\"b\\\\\"'");
}

TEST(hpgl_has_true_size_and_a_pen_for_each_colour) {
    const char *printed =
        shell("lsys --axiom \"FF+'F\" --colors 'red blue' -n 0 --size 110mm --margin 5mm "
              "--line-width 0 -o a.hpgl\n"
              "cat a.hpgl; hp2xx -q -t -m svg -f a.svg a.hpgl; grep -o 'viewBox=\"[^\"]*\"' a.svg");
    assert_contains(printed, "SP1;\nPU201,");
    assert_contains(printed, "PU;SP2;\n");
    char *box = strstr(printed, "viewBox=\"0 0 ");
    assert_non_null(box);
    assert_near(strtod(box + strlen("viewBox=\"0 0 "), &box), 100 / 25.4 * 72, 2);
    assert_near(strtod(box, NULL), 50 / 25.4 * 72, 2);
}

TEST(text_is_braille_that_fits_its_room) {
    assert_string_equal(output_of("axiom: F+F+F+F", "n=0;text-size=4,2;margin=0", "text"),
                        "⡏⠉⠉⢹\n⣇⣀⣀⣸\n");
    assert_string_equal(output_of("axiom: {f+f+f}", "n=0;text-size=2,1;margin=0", "text"), "⣿⣿\n");
}

TEST(an_animation_shows_its_last_step_in_a_static_viewer) {
    const Image still = rasterise("-e koch -n 3 --line-width 2 --size 400x400", "svg");
    assert_near(
        difference(still, rasterise("-e koch -n 3 --line-width 2 --size 400x400 --animate", "svg")),
        0, 0.01);
    const char *svg = output_of("axiom: F\nF -> F+F", "n=2;animate=6", "svg");
    assert_contains(svg, "values=\"none;inline;none\" dur=\"6s\"");
    assert_int_equal(count_of(svg, "display=\"none\""), 2);
    assert_int_equal(
        count_of(output_of("axiom: A\nA -> F+A\nangle: 360/n", "n=5;animate", "svg"), "<animate"),
        6);
    shell("for e in koch fern ridge mountains sierpinski-shape; do lsys -e $e -n 3 --animate -o "
          "a.pdf\n"
          "qpdf --check a.pdf; same $(qpdf --show-npages a.pdf) 4; done\n"
          "exits 2 lsys -e koch --animate -o a.eps; test ! -e a.eps");
}

TEST(curves_stay_in_place_and_plants_grow_from_their_root) {
    /* The triangle's corners are corners of the star too. */
    const Sketch koch =
        sketch_of_page("angle: 60\naxiom: F++F++F\nF -> F-F++F-F", "n=1;animate", "svg");
    const Sketch triangle = {.segments = koch.segments, .count = 3},
                 star = {.segments = koch.segments + 3, .count = 12};
    assert_true(sketch_lies_on(sketch_vertices(triangle), sketch_vertices(star), 0.05));
    const Sketch plant = sketch_of_page("axiom: F\nF -> F[+F]F", "n=1;animate", "svg");
    assert_near(plant.segments[0].from[0], plant.segments[1].from[0], 0.05);
    assert_near(segment_length(&plant.segments[0]), segment_length(&plant.segments[1]), 0.05);
}

RUN_TESTS(cmocka_unit_test(the_figure_is_fitted_and_centred_with_its_line_width),
          cmocka_unit_test(sizes_take_real_units),
          cmocka_unit_test(flat_single_point_and_empty_figures_are_valid),
          cmocka_unit_test(the_three_formats_agree_as_pixels),
          cmocka_unit_test(near_things_cover_far_ones),
          cmocka_unit_test(straight_runs_are_merged_and_outlines_closed),
          cmocka_unit_test(corners_are_rounded_but_branches_stay_attached),
          cmocka_unit_test(styles_do_not_multiply_elements),
          cmocka_unit_test(only_svg_gives_up_the_order_of_painting),
          cmocka_unit_test(a_large_file_opens_without_special_flags),
          cmocka_unit_test(the_same_input_gives_the_same_bytes), cmocka_unit_test(titles_stay_text),
          cmocka_unit_test(hpgl_has_true_size_and_a_pen_for_each_colour),
          cmocka_unit_test(text_is_braille_that_fits_its_room),
          cmocka_unit_test(an_animation_shows_its_last_step_in_a_static_viewer),
          cmocka_unit_test(curves_stay_in_place_and_plants_grow_from_their_root))
