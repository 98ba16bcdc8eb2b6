package org.bimiinspector.app.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.bimiinspector.api.Status;
import org.bimiinspector.app.config.Theme;
import org.bimiinspector.app.testing.Fx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;

class ThemesTest {
    @AfterEach
    void closeWindows() {
        Fx.closeWindows();
    }

    @Test
    void textIsSetInTheBundledFonts() throws Exception {
        Fx.start();
        Fx.show(() -> new VBox(Ui.label("plain"), Ui.label("strong", "strong"), Ui.label("code", "mono")));

        List<String> fonts = Fx.call(() -> Fx.visible(Label.class).stream()
                .map(label -> label.getFont().getName())
                .toList());

        assertThat(fonts).containsExactly("Inter Regular", "Inter Bold", "JetBrains Mono Regular");
    }

    @Test
    void anIconTakesItsSizeAndColourFromTheStyleSheet() throws Exception {
        Fx.start();
        Icon icon = Fx.call(() -> new Icon(Feather.GLOBE));
        icon.setStyle("-fx-icon-size: 31px; -fx-icon-color: red");
        Fx.show(() -> new VBox(icon));

        assertThat(Fx.call(icon::getFont).getFamily()).isEqualTo("FeatherIcons");
        assertThat(Fx.call(icon::getFont).getSize()).isEqualTo(31);
        assertThat(Fx.call(icon::getFill)).isEqualTo(Color.RED);
    }

    @Test
    void theThemeLosesOnlyTheSelectorsOfUnusedControls() {
        String sheet = """
                /* .label { } */
                .accordion > .title, .button:hover { -fx-padding: 1; }
                .chart-legend { -fx-padding: 2; }
                .label { -fx-padding: 3; }
                """;

        assertThat(StyleCompiler.trim(sheet).lines())
                .containsExactly(".button:hover { -fx-padding: 1; }", ".label { -fx-padding: 3; }");
    }

    @Test
    void aControlThatTheThemeHasLostIsNoticed() throws Exception {
        Fx.start();
        Stage stage = Fx.show(() -> new VBox(new Accordion()));

        List<String> bare = Fx.call(ShownStyles::cutFromTheTheme);
        Fx.run(stage::hide);

        assertThat(bare).containsExactly("accordion");
    }

    @Test
    void anIconOnAButtonFollowsTheButtonsColour() throws Exception {
        Fx.start();
        Button button = Fx.call(() -> Ui.button("Go", Feather.GLOBE, () -> {}, "accent"));
        Fx.show(() -> new VBox(button));

        assertThat(Fx.call(((Icon) button.getGraphic())::getFill)).isEqualTo(Color.WHITE);
    }

    @Test
    void anIconFollowsAChangeOfTheme() throws Exception {
        Fx.start();
        OutcomePill pill = Fx.call(() -> new OutcomePill(Look.of(Status.PASS)));
        Icon icon = (Icon) pill.getGraphic();
        Fx.show(() -> new VBox(pill));
        Paint light = Fx.call(icon::getFill);

        Fx.run(() -> Themes.use(Theme.DARK));

        // Until the next pulse, the icon and its pill have no style at all.
        Fx.await("the dark theme's green", () -> icon.getFill().equals(Color.web("#3fb950")));
        assertThat(Fx.call(icon::getFill)).isNotEqualTo(light).isEqualTo(Fx.call(pill::getTextFill));
        assertThat(Fx.call(icon::getFont).getSize()).isEqualTo(13);
    }

    @Test
    void initialsGrowWithTheirAvatar() throws Exception {
        Fx.start();
        Fx.show(() -> new VBox(new Avatar(100)));

        Font font = Fx.call(() -> Fx.visible(Label.class).get(0).getFont());

        assertThat(font.getName()).isEqualTo("Inter Bold");
        assertThat(font.getSize()).isEqualTo(36);
    }
}
