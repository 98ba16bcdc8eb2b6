package org.bimiinspector.app.ui.shell;

import atlantafx.base.controls.CustomTextField;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.bimiinspector.api.Network;
import org.bimiinspector.app.config.Setup;
import org.bimiinspector.app.config.SystemPrograms;
import org.bimiinspector.app.config.Theme;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.preferences.NetworkModeText;
import org.bimiinspector.app.ui.workspace.Configuration;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The menus, the commonest commands, and the network mode, which is always in view. */
final class TopBar extends HBox {
    private static final int DOMAIN_FIELD_WIDTH = 230;

    TopBar(Workspace workspace, Actions commands) {
        getStyleClass().add("top-bar");
        Configuration configuration = workspace.configuration();
        Button theme = Ui.iconButton("Switch between light and dark", Feather.MOON, commands::switchTheme);
        Ui.watch(
                configuration.settings(),
                settings ->
                        ((Icon) theme.getGraphic()).show(settings.theme() == Theme.DARK ? Feather.SUN : Feather.MOON));
        TextField domain = domainField(commands);
        Button back = Ui.button("Back to messages", Feather.ARROW_LEFT, commands::showMessages, "flat");
        // The brand screen has a domain field of its own.
        Ui.watch(commands.screens().brandInFront(), inFront -> {
            Ui.present(domain, !inFront);
            Ui.present(back, inFront);
        });
        getChildren()
                .addAll(
                        new Menus(workspace, commands, SystemPrograms.isMac()),
                        Ui.button("Open", Feather.FOLDER, commands::chooseFiles),
                        Ui.button("Mailbox", Feather.INBOX, commands::openMailbox),
                        domain,
                        back,
                        Ui.spacer(),
                        networkMenu(configuration),
                        Ui.row(
                                0,
                                Ui.iconButton("Help", Feather.HELP_CIRCLE, commands::help),
                                theme,
                                Ui.iconButton("Settings", Feather.SETTINGS, commands::editSettings)));
    }

    private static TextField domainField(Actions commands) {
        CustomTextField field = Ui.named(new CustomTextField(), "Check a domain");
        field.setPromptText("Check a domain…");
        field.setLeft(new Icon(Feather.AT_SIGN));
        field.setPrefWidth(DOMAIN_FIELD_WIDTH);
        field.setOnAction(event -> {
            commands.checkDomain(field.getText());
            field.clear();
        });
        return field;
    }

    private static MenuButton networkMenu(Configuration configuration) {
        Icon icon = new Icon(Feather.GLOBE);
        MenuButton menu = Ui.styled(new MenuButton("", icon), "compact");
        menu.setId("network");
        menu.setMinWidth(USE_PREF_SIZE);
        ToggleGroup modes = new ToggleGroup();
        for (Network mode : NetworkModeText.WIDEST_FIRST) {
            RadioMenuItem item = new RadioMenuItem(NetworkModeText.of(mode).title() + ": "
                    + NetworkModeText.of(mode).brief());
            item.setToggleGroup(modes);
            item.setOnAction(event -> configuration.chooseNetwork(mode));
            menu.getItems().add(item);
        }
        Ui.watch(configuration.engine(), unused -> {
            Setup setup = configuration.setup();
            NetworkModeText reach = NetworkModeText.of(setup.network());
            boolean snapshot = setup.options().snapshot() != null;
            modes.selectToggle(modes.getToggles().get(NetworkModeText.WIDEST_FIRST.indexOf(setup.network())));
            menu.setText((snapshot ? "Snapshot: " : "Network: ") + reach.title());
            menu.setAccessibleText(menu.getText());
            icon.show(snapshot ? Feather.HARD_DRIVE : reach.icon());
            menu.setAccessibleHelp(
                    snapshot ? "Answers come from a snapshot, and nobody is contacted." : reach.meaning());
        });
        return menu;
    }
}
