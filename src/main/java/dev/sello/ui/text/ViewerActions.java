package dev.sello.ui.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import javafx.scene.control.MenuItem;

/** What both kinds of viewer ask of their owner. Positions are byte offsets in the real text. */
record ViewerActions(
        LongFunction<List<MenuItem>> menuItems,
        BiConsumer<Long, Long> copy,
        LongConsumer toggleFold,
        LongConsumer caretMoved) {}
