package org.bimiinspector.app.ui.list;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** The list, under its search field, its filters and its order. */
public final class ListPane extends VBox {
    private static final String SEARCHED =
            "Finds a sender, a subject, a file, a recipient, a Message-ID, a Reply-To, a Return-Path or a host on the route";

    private final ListModel model;
    private final RowCommands commands;
    private final RowList list;
    private final CustomTextField search = new CustomTextField();
    private final MenuButton order = Ui.styled(new MenuButton("", new Icon(Feather.BAR_CHART)), "flat", "compact");
    private final FlowPane filters = Ui.styled(new FlowPane(6, 4), "filters");
    private final ContextMenu rowMenu = new ContextMenu();

    /** {@code summary} is whether the summary stands in the message's place; picking a row ends that. */
    public ListPane(ListModel model, BooleanProperty summary, RowCommands commands) {
        this.model = model;
        this.commands = commands;
        list = new RowList(model, () -> summary.set(false));
        list.setOnContextMenuRequested(this::showRowMenu);
        ToggleButton summarize = Ui.styled(new ToggleButton("Summary", new Icon(Feather.PIE_CHART)), "small");
        summarize.selectedProperty().bindBidirectional(summary);
        summarize.setMinWidth(USE_PREF_SIZE);
        summarize.setMaxHeight(Double.MAX_VALUE);
        for (Order choice : Order.values()) {
            order.getItems().add(Ui.item(choice.title(), () -> model.ask(query -> query.withOrder(choice))));
        }
        VBox tools = new VBox(
                Ui.row(8, searchField(), summarize), Ui.row(0, new FilterMenu(model), Ui.spacer(), order), filters);
        tools.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Ui.styled(tools, "list-tools"), Ui.grow(list), selectionBar());
        getStyleClass().add("list-pane");
        Ui.watch(model.query(), this::showQuery);
    }

    public void focusSearch() {
        search.requestFocus();
    }

    public void focusList() {
        list.requestFocus();
    }

    private Region searchField() {
        search.setPromptText("Search");
        search.setLeft(new Icon(Feather.SEARCH));
        search.textProperty().addListener((source, before, words) -> model.ask(query -> query.withWords(words)));
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            } else if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                list.requestFocus();
                event.consume();
            }
        });
        return Ui.grow(Ui.tip(Ui.named(search, "Search the messages"), SEARCHED));
    }

    private Region selectionBar() {
        Label count = Ui.label("", "strong");
        MenuButton actions = Ui.styled(new MenuButton("Copy or save"), "compact", "small");
        actions.setPopupSide(Side.TOP);
        HBox bar = Ui.styled(
                Ui.row(8, Ui.grow(count), Ui.named(actions, "Copy or save the selected messages")), "selection-bar");
        Ui.watch(model.marked(), marked -> {
            Ui.present(bar, marked.size() > 1);
            count.setText(String.format(Locale.ROOT, "%,d selected", marked.size()));
            actions.getItems().setAll(marked.size() > 1 ? RowMenu.items(model, commands) : List.of());
        });
        return bar;
    }

    private void showRowMenu(ContextMenuEvent request) {
        rowMenu.hide();
        rowMenu.getItems().setAll(RowMenu.items(model, commands));
        rowMenu.show(getScene().getWindow(), request.getScreenX(), request.getScreenY());
        request.consume();
    }

    private void showQuery(Query query) {
        list.scrollTo(0); // a list that shrinks while scrolled far down makes hundreds of cells
        if (!search.getText().equals(query.words())) {
            search.setText(query.words());
        }
        order.setText(query.order().title());
        order.setAccessibleText("Sort: " + order.getText());
        filters.getChildren().setAll(query.filters().stream().map(this::chip).toList());
        Ui.present(filters, !query.filters().isEmpty());
    }

    private Button chip(Facet filter) {
        Button chip = Ui.button(
                filter.look().word(), Feather.X, () -> model.ask(query -> query.without(filter)), "small", "rounded");
        chip.setContentDisplay(ContentDisplay.RIGHT);
        chip.setMinWidth(0);
        chip.setMaxWidth(250);
        return Ui.named(chip, "Remove the filter: " + chip.getText());
    }
}
