/* Which source makes a figure's marks. */
#include "picture/figure.h"

bool figure_predict(Figure *figure, Purpose purpose) {
    static const FigureSource *const by_kind[KIND_COUNT] = {&SHARED_TREE, &IFS_SOURCE,
                                                            &PROFILE_SOURCE, &TERRAIN_SOURCE};
    const Settings *settings = &figure->grammar.settings;
    figure->purpose = purpose;
    if (settings->lparser)
        figure->source = &LPARSER_WORD;
    else if (settings->kind == KIND_LSYSTEM && figure->growth.share > 0 &&
             !purpose_is_a_word(purpose))
        figure->source = &GROWING_WORD;
    else
        figure->source = by_kind[settings->kind];
    figure_choose_view(figure, figure->grammar.actions);
    return figure->source->predict(figure) && figure_settle(figure);
}
