#include "cli/stats.h"

#include <inttypes.h>
#include <string.h>

static void add_string(Text *text, const char *key, const char *value) {
    char clean[1024];
    lsys_text_clean(clean, sizeof clean, value);
    text_add(text, "\"%s\": \"", key);
    for (const char *c = clean; *c; c++)
        text_add(text, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
    text_add(text, "\", ");
}

static void add_count(Text *text, const char *key, lsys_count count) {
    if (count.exact != UINT64_MAX)
        text_add(text, "\"%s\": %" PRIu64 ", ", key, count.exact);
    else
        text_add(text, "\"%s\": %.16e, ", key, count.approximate);
}

/* n and the seed have keys of their own. A name that compiled needs no escapes. */
static void add_varied(Text *text, const Task *task, const Ranges *ranges) {
    size_t count = 0;
    for (const Range *range = ranges->items; range && range < ranges->items + ranges->count;
         range++)
        if (!range->is_played && strcmp(range->name, "n") != 0 && strcmp(range->name, "seed") != 0)
            text_add(text, "%s\"%s\": %s", count++ > 0 ? ", " : "\"varied\": {", range->name,
                     range_value(ranges, range, task->variant).text);
    text_add(text, "%s", count > 0 ? "}, " : "");
}

void stats_add_json(Text *text, const Task *task, const Ranges *ranges, const lsys_picture *picture,
                    const lsys_stats *stats) {
    const double *bounds = stats->bounds;
    text_add(text, "{");
    add_string(text, "name", task_name(task));
    add_string(text, "title", lsys_picture_title(picture));
    text_add(text, "\"iterations\": %.12g, \"seed\": %" PRId64 ", ", lsys_picture_traits(picture).n,
             lsys_picture_seed(picture));
    add_varied(text, task, ranges);
    add_count(text, "symbols", stats->symbols);
    add_count(text, "segments", stats->segments);
    add_count(text, "polygons", stats->polygons);
    /* Adding 0 turns -0 into 0. */
    if (stats->has_ink)
        text_add(text, "\"bounds\": [%.15g, %.15g, %.15g, %.15g]}\n", bounds[0] + 0, bounds[1] + 0,
                 bounds[2] + 0, bounds[3] + 0);
    else
        text_add(text, "\"bounds\": null}\n");
}
