package org.bimiinspector.ui.list;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimiinspector.base.Words;
import org.bimiinspector.ui.common.Badge;
import org.bimiinspector.ui.common.Ui;
import org.jspecify.annotations.Nullable;

/** The verdicts of a mailbox, counted and grouped by sending domain. Choosing a count or a domain filters the list. */
public final class SummaryPane extends VBox {
    private static final int SENDER_HEIGHT = 40;

    private final ListModel model;
    private final Runnable onFiltered;
    private final Label title = Ui.label("", "title");
    private final TallyBar bar = new TallyBar();
    private final Map<Standing, Tile> tiles = new EnumMap<>(Standing.class);
    private final ListView<Census.Sender> senders = new ListView<>();

    public SummaryPane(ListModel model, Runnable onFiltered) {
        this.model = model;
        this.onFiltered = onFiltered;
        FlowPane counts = new FlowPane(8, 8);
        for (Standing standing : Standing.values()) {
            Tile tile = new Tile(standing);
            tiles.put(standing, tile);
            counts.getChildren().add(tile);
        }
        senders.setFixedCellSize(SENDER_HEIGHT);
        senders.setCellFactory(unused -> new SenderCell());
        senders.setPlaceholder(Ui.label("No sender is known yet", "muted"));
        senders.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                showSender(senders.getSelectionModel().getSelectedItem());
            }
        });
        Ui.named(Ui.styled(senders, "sender-list"), "Sending domains. Press Enter to list one domain's messages");
        getChildren().addAll(title, bar, counts, Ui.label("BY SENDING DOMAIN", "caption"), Ui.grow(senders));
        getStyleClass().addAll("page", "filled");
        Ui.watch(model.census(), this::show);
    }

    public void focusSenders() {
        senders.requestFocus();
    }

    private void show(Census census) {
        title.setText(Words.count(census.all().total(), "message") + " from "
                + Words.count(census.senders().size(), "domain"));
        bar.show(census.all());
        tiles.forEach((standing, tile) -> tile.show(census.all().of(standing)));
        senders.getItems().setAll(census.senders());
    }

    private void showSender(Census.@Nullable Sender sender) {
        if (sender != null) {
            model.ask(query -> query.unfiltered().withDomain(sender.domain()));
            onFiltered.run();
        }
    }

    private final class Tile extends Button {
        private final Standing standing;
        private final Label number = Ui.label("", "title");

        Tile(Standing standing) {
            this.standing = standing;
            Region key = Ui.styled(new Region(), "share", "key", standing.style());
            setGraphic(new VBox(2, Ui.row(8, key, number), new Badge(standing.look(), "bare")));
            getStyleClass().add("tile");
            setOnAction(event -> {
                model.ask(query -> query.unfiltered().withStanding(standing));
                onFiltered.run();
            });
        }

        void show(int count) {
            number.setText(String.format(Locale.ROOT, "%,d", count));
            setAccessibleText(standing.look().word() + ": " + Words.count(count, "message"));
            Ui.present(this, count > 0);
        }
    }

    private final class SenderCell extends ListCell<Census.Sender> {
        SenderCell() {
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            setPrefWidth(0);
            setOnMouseClicked(event -> showSender(getItem()));
        }

        @Override
        protected void updateItem(Census.@Nullable Sender sender, boolean empty) {
            super.updateItem(sender, empty);
            setGraphic(null);
            setAccessibleText(null);
            if (sender == null) {
                return;
            }
            Label domain = Ui.grow(Ui.label(sender.domain(), "strong"));
            domain.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            HBox row = Ui.row(6, domain);
            StringJoiner spoken = new StringJoiner(", ").add(domain.getText());
            for (Standing standing : sender.tally().standings()) {
                String count = String.format(
                        Locale.ROOT,
                        "%,d %s",
                        sender.tally().of(standing),
                        Words.lower(standing.look().word()));
                row.getChildren().add(new Badge(standing.look().saying(count)));
                spoken.add(count);
            }
            setGraphic(row);
            setAccessibleText(spoken.toString());
        }
    }
}
