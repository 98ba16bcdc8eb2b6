package org.bimiinspector.app.ui.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.bimiinspector.app.export.Wording;
import org.bimiinspector.app.mail.explain.StepFix;
import org.bimiinspector.app.testing.Fx;
import org.bimiinspector.app.ui.common.Avatar;
import org.bimiinspector.app.ui.common.LogoPicture;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.workspace.Desk;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.engine.report.SenderPreview;
import org.bimiinspector.internal.message.Submission;
import org.bimiinspector.testing.Mail;
import org.bimiinspector.testing.World;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pane and its tabs, on the real engine, as small as the window can make them beside a list. */
class MessagePaneTest {
    private static final int SMALLEST_WIDTH = 570;
    private static final int SMALLEST_HEIGHT = 480;

    @TempDir
    Path folder;

    private Desk desk;
    private Workspace workspace;
    private MessagePane pane;

    @BeforeEach
    void show() throws Exception {
        Fx.start();
        desk = new Desk(folder);
        showPane();
    }

    private void showPane() throws BadInputException {
        workspace = new Workspace(desk.config(), desk.options(), new Tasks(Platform::runLater));
        Fx.show(() -> {
            pane = new MessagePane(workspace, () -> {}, () -> {});
            pane.setMaxSize(SMALLEST_WIDTH, SMALLEST_HEIGHT);
            return new StackPane(pane);
        });
    }

    @AfterEach
    void close() {
        Fx.closeWindows();
        if (workspace != null) {
            Fx.run(workspace::finish);
        }
    }

    @Test
    void saysWhoSentItThenTheLogoWithWarningsBeside() throws Exception {
        open(Desk.signed().add("Reply-To: boss@free.example"), "Verified");

        assertThat(texts())
                .containsSubsequence("boss@free.example (another organization)", "Sender proven", "Verified");
        assertThat(Fx.call(() ->
                        pane.lookup(".warnings .banner .label") instanceof Label warning ? warning.getText() : ""))
                .contains("Reply-To");
    }

    @Test
    void theSenderShowsWhileTheLogoIsStillComing() throws Exception {
        List<SenderPreview> previews = new ArrayList<>();
        new World()
                .brand(Desk.BRAND)
                .engine()
                .inspect(Submission.of("a.eml", Desk.signed().bytes()), previews::add);

        Fx.closeWindows();
        Fx.show(() -> new HeadlinePane(previews.get(0)));

        Fx.named(Avatar.class, "No logo for Brand");
        assertThat(texts()).containsSubsequence("news@brand.example", "Sender proven", "Checking the logo…");
    }

    @Test
    void twoFromHeadersShowBothAddresses() throws Exception {
        open(Desk.signed().add("From: Bank <alert@bank.example>"), "Suspicious");

        assertThat(texts())
                .contains("More than one From header", "Bank <alert@bank.example> | Brand <news@brand.example>");
    }

    @Test
    void aCollapsedStageShowsItsResult() throws Exception {
        open(Desk.signed(), "Verified");

        assertThat(Fx.call(() -> pane.lookupAll(".stage .headline").stream()
                        .map(label -> ((Label) label).getText())
                        .toList()))
                .contains("DMARC passes", "Record found", "Valid logo", "Valid certificate");
    }

    @Test
    void theDecisiveStepIsOpenAndLeadsToItsEvidence() throws Exception {
        open(Mail.from("news@lax.example").dkim("lax.example").dkim("gone.example"), "No logo");

        assertThat(texts())
                .containsOnlyOnce(Wording.DECISIVE)
                .contains(StepFix.FOR_SENDER)
                .doesNotContain("s1._domainkey.gone.example");
        Fx.press("Show evidence");
        Fx.await(
                "the lookup to have the focus",
                () -> String.valueOf(pane.getScene().getFocusOwner().getAccessibleText())
                        .startsWith("TXT _dmarc.lax.example"));
    }

    @Test
    void nothingGreenStandsBesideATrustedFailure() throws Exception {
        Fx.run(() -> workspace.configuration().trust(Mail.RECEIVER));
        Fx.await(
                "the trust",
                () -> !workspace
                        .configuration()
                        .settings()
                        .get()
                        .trustedReceivers()
                        .isEmpty());
        open(Mail.from("news@brand.example").received().results("dmarc=fail header.from=brand.example"), "Suspicious");

        assertThat(Fx.call(() -> Fx.visible(Node.class).stream()
                        .map(Node::getAccessibleText)
                        .filter(name -> name != null && name.contains("dmarc=fail"))
                        .toList()))
                .isNotEmpty()
                .noneMatch(name -> name.startsWith("Passed"));
        assertThat(texts()).contains(Wording.FOR_READER).doesNotContain(StepFix.FOR_SENDER);
        tab("Route", "Last receiver, trusted");
        assertThat(Fx.call(() -> pane.lookupAll(".hop .tone-good"))).isEmpty();
    }

    @Test
    void contentShowsLinksDefangedAndCopiesIndicators() throws Exception {
        open(
                Desk.unsigned()
                        .add("Content-Type: text/html")
                        .body("<a href='https://pay.evil.example/now'>www.brand.example</a>"),
                "Unknown");

        tab("Content", "Disguised");
        assertThat(texts())
                .contains("pay[.]evil[.]example", "hxxps[://]pay[.]evil[.]example/now")
                .noneMatch(text -> text.contains("evil.example"));
        Fx.press("Copy indicators");
        assertThat(Fx.call(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Link: hxxps[://]pay[.]evil[.]example/now\n", "Sending host: 192[.]0[.]2[.]25\n");
        Fx.press("Copy for a block list");
        assertThat(Fx.call(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Link: https://pay.evil.example/now\n");
    }

    @Test
    void theHeaderListKeepsItsRoomUnderManyWarnings() throws Exception {
        open(Desk.unsigned().add("Reply-To: boss@free.example").add("X-Spam-Flag: YES"), "Unknown");

        tab("Headers", "HEADERS");
        ListView<?> list = Fx.named(ListView.class, "Headers");
        Fx.await("four rows of headers", () -> list.getHeight() >= 4 * list.getFixedCellSize());
    }

    @Test
    void aForgedLogoShowsOnlyOnRequestAndStruckThrough() throws Exception {
        open(Desk.forged(), "Suspicious");

        tab("Logo", "Rejected");
        assertThat(Fx.call(() -> Fx.visible(LogoPicture.class)))
                .hasSize(1)
                .allMatch(avatar -> avatar.getImage() == null);
        Fx.press("Show the stamped logo, which was rejected");
        Fx.named(Node.class, "A rejected logo, struck through");
    }

    @Test
    void theRouteSaysWhenNoHopCameFromOutside() throws Exception {
        open(
                Mail.from("news@brand.example")
                        .add("Received: from web ([10.0.0.7]) by mx.isp.example; " + Mail.DELIVERED),
                "Unknown");

        tab("Route", "No outside hop was found");
        assertThat(texts()).doesNotContain("POSSIBLY WRITTEN BY THE SENDER", "Came in here", "Run SPF");
    }

    @Test
    void spfRunsOnAHopAsAWhatIf() throws Exception {
        open(Desk.unsigned(), "Unknown");

        tab("Route", "Came in here");
        Fx.press("Run SPF");
        awaitVerdict("Verified");
        Fx.press("Back to the original");
        awaitVerdict("Unknown");
    }

    @Test
    void trustIsConfirmedAndMayHoldOnceOrAlways() throws Exception {
        open(Desk.unsigned(), "Unknown");

        Fx.press("Trust this receiver…");
        Fx.awaitText("only if it is your own mail provider");
        Fx.press("Cancel");
        assertThat(texts()).contains("Unknown");

        Fx.press("Trust this receiver…");
        Fx.press("Only this once");
        awaitVerdict("Verified");
        assertThat(trusted()).isEmpty();
        Fx.press("Back to the original");

        Fx.press("Trust this receiver…");
        Fx.press("Always");
        awaitVerdict("Verified");
        assertThat(trusted()).containsExactly(Mail.RECEIVER);

        Fx.run(() -> workspace.notices().shown().get(0).offers().get(0).action().run());
        awaitVerdict("Unknown");
        assertThat(trusted()).isEmpty();
    }

    @Test
    void aStampCountsOnlyOnceItsRecipientIsConfirmed() throws Exception {
        Files.writeString(
                folder.resolve("snapshot/dns.zone"),
                new World().receiver("isp.example").zoneText(),
                StandardOpenOption.APPEND);
        close();
        showPane();
        open(
                Mail.from("news@brand.example")
                        .received()
                        .stamp(Desk.BRAND, World.logo(Desk.BRAND))
                        .receiverSigned(Desk.BRAND),
                "Unknown");
        assertThat(texts()).contains("Stamp signed, not trusted");

        Fx.press("This is my address…");
        Fx.awaitText("Is " + Mail.RECIPIENT + " your address?");
        Fx.press("Only this once");

        awaitVerdict("Receiver-vouched");
        assertThat(Fx.call(() -> workspace.configuration().settings().get().recipient()))
                .isNullOrEmpty();
    }

    @Test
    void anAttachedMessageSaysSoAndIsNeverTrustedForGood() throws Exception {
        Mail outer = Mail.from("kim@stranger.example")
                .add("Content-Type: message/rfc822")
                .body(Desk.unsigned().toString());
        Path file = desk.write("a.eml", outer);
        Fx.run(() -> workspace.openFiles(List.of(file)));
        Fx.await("both rows", () -> workspace.list().listed().size() == 2);
        Fx.run(() -> workspace.list().select(workspace.list().listed().get(1)));

        Fx.awaitText("attached to a message from kim@stranger.example");
        Fx.press("Trust this receiver…");
        Fx.awaitText("Only this once");
        assertThat(texts()).doesNotContain("Always");
    }

    @Test
    void resultsByAStrangerAreNotOfferedForTrust() throws Exception {
        open(
                Mail.from("news@brand.example")
                        .add("Authentication-Results: mx.isp-secure.example; dmarc=pass header.from=brand.example")
                        .received(),
                "Unknown");

        assertThat(texts()).noneMatch(text -> text.contains("Trust this receiver"));
    }

    @Test
    void aFailedSignatureGivesItsReasonAndCannotBeStamped() throws Exception {
        open(Desk.signed().replace("That is all", "Pay now"), "Unknown");

        tab("Signatures", "body changed");
        assertThat(Fx.named(MenuButton.class, "Stamp with a test key").isDisabled())
                .isTrue();
    }

    @Test
    void anEarnedLogoCanBeStampedAndItsHeadersEdited() throws Exception {
        open(Desk.signed(), "Verified");

        tab("Signatures", "Both work on a copy");
        assertThat(Fx.named(MenuButton.class, "Stamp with a test key").isDisabled())
                .isFalse();
        Fx.press("Edit the headers…");
        TextArea editor = Fx.named(TextArea.class, "Headers");
        Fx.run(() -> editor.setText(editor.getText().replace("Winter", "Summer")));
        Fx.press("Verify again");
        awaitVerdict("Unknown");
    }

    @Test
    void everyTabFitsAndNamesItsControls() throws Exception {
        open(Desk.signed(), "Verified");
        List<String> landmarks = List.of(
                "STEPS",
                "NO LINKS",
                "Signed",
                "Same as shown",
                "Verified Mark Certificate",
                "Body hash computed",
                "Came in here",
                "_dmarc.brand.example");

        for (int i = 0; i < landmarks.size(); i++) {
            tab(MessagePane.TABS.get(i), landmarks.get(i));
            assertThat(Fx.call(() -> Fx.visible(Control.class).stream()
                            .filter(Control::isFocusTraversable)
                            .filter(control -> String.valueOf(
                                            control.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                                    .matches("null|\\s*"))
                            .toList()))
                    .isEmpty();
        }
        assertThat(Fx.call(() -> ((TabPane) pane.lookup(".reasons")).getTabs()))
                .extracting(Tab::getText)
                .isEqualTo(MessagePane.TABS);
        assertThat(Fx.call(
                        () -> pane.lookup(".headers-region").getLayoutBounds().getWidth()))
                .isLessThan(SMALLEST_WIDTH - 30);
    }

    private void open(Mail mail, String verdict) throws Exception {
        Path file = desk.write("a.eml", mail);
        Fx.run(() -> workspace.openFiles(List.of(file)));
        awaitVerdict(verdict);
        Fx.awaitText("STEPS");
    }

    private void tab(String title, String landmark) throws InterruptedException {
        Fx.run(() -> pane.showTab(MessagePane.TABS.indexOf(title)));
        Fx.awaitText(landmark);
    }

    private void awaitVerdict(String word) throws InterruptedException {
        Fx.await(
                "the verdict " + word,
                () -> Fx.visible(OutcomePill.class).stream()
                        .anyMatch(pill ->
                                "verdict".equals(pill.getId()) && pill.getText().equals(word)));
    }

    private List<String> trusted() {
        return Fx.call(() -> workspace.configuration().settings().get().trustedReceivers());
    }

    private static List<String> texts() {
        return Fx.call(Fx::texts);
    }

    @Test
    void theTabsFillATallPaneAndALowOneScrolls() throws Exception {
        open(Desk.signed(), "Verified");
        Region tabs = Fx.named(TabPane.class, "Reasons");
        DoubleSupplier overhang =
                () -> tabs.localToScene(tabs.getLayoutBounds()).getMaxY()
                        - pane.localToScene(pane.getLayoutBounds()).getMaxY();
        Fx.await("tabs that reach below the pane", () -> tabs.getHeight() == 340 && overhang.getAsDouble() > 10);

        Fx.run(() -> pane.showTab(1));
        Fx.await("the page to scroll to their end", () -> Math.abs(overhang.getAsDouble()) <= 1);

        Fx.run(() -> pane.setMaxHeight(Double.MAX_VALUE));
        Fx.await("the tabs to grow", () -> tabs.getHeight() > 400 && Math.abs(overhang.getAsDouble()) <= 1);
    }
}
