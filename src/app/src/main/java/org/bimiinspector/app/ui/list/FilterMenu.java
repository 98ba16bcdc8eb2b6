package org.bimiinspector.app.ui.list;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** Offers each verdict, sender's status and flag that occurs, with its count. Ticked filters all apply together. */
final class FilterMenu extends MenuButton {
    private final ListModel model;

    FilterMenu(ListModel model) {
        super("Filter", new Icon(Feather.FILTER));
        this.model = model;
        getStyleClass().addAll("flat", "compact");
        setAccessibleText("Filter the messages");
        offer(new Tally());
        setOnShowing(event -> model.count(counts -> offer(counts.all())));
    }

    private void offer(Tally tally) {
        getItems()
                .setAll(Ui.item(
                        "All messages",
                        () -> model.ask(query -> query.unfiltered().withWords(query.words()))));
        for (List<? extends Facet> group : List.of(tally.standings(), tally.senders(), tally.flags())) {
            if (!group.isEmpty()) {
                getItems().add(new SeparatorMenuItem());
                group.forEach(facet -> getItems().add(item(facet, tally)));
            }
        }
        if (!tally.warnings().isEmpty()) {
            Menu warnings = new Menu("One kind of warning");
            tally.warnings().forEach(facet -> warnings.getItems().add(item(facet, tally)));
            getItems().add(warnings);
        }
    }

    private MenuItem item(Facet facet, Tally tally) {
        CheckMenuItem item = new CheckMenuItem(
                String.format(Locale.ROOT, "%s (%,d)", facet.look().word(), tally.of(facet)),
                facet.look().tonedIcon());
        boolean applied = model.query().get().filters().contains(facet);
        item.setMnemonicParsing(false);
        item.setSelected(applied);
        item.setOnAction(event -> model.ask(query -> applied ? query.without(facet) : query.with(facet)));
        return item;
    }
}
