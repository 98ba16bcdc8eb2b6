package org.bimiinspector.app.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.api.Network;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.app.config.Options;
import org.bimiinspector.app.config.SettingsStore;
import org.bimiinspector.app.config.WindowStateStore;
import org.bimiinspector.app.ui.common.ModelThread;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.app.ui.list.RowStatus;
import org.bimiinspector.internal.check.stamp.SignatureState;
import org.bimiinspector.testing.Mail;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
    private final ModelThread thread = new ModelThread();

    @TempDir
    Path folder;

    private Desk desk;
    private Workspace workspace;

    @BeforeEach
    void start() throws Exception {
        desk = new Desk(folder);
        workspace = new Workspace(desk.config(), desk.options(), thread.tasks());
    }

    @AfterEach
    void finish() {
        workspace.close();
        workspace.finish();
    }

    @Test
    void aBadFileIsOneRowAndTheOthersOpen() throws Exception {
        open(desk.write("empty.eml", ""), desk.write("a.eml", Desk.signed()), folder.resolve("gone.eml"));

        assertThat(workspace.list().listed())
                .extracting(Row::standing)
                .containsExactly(RowStatus.UNREADABLE, RowStatus.VERIFIED, RowStatus.UNREADABLE);
        assertThat(workspace.viewer().state().get())
                .isEqualTo(new ViewState.Unreadable(folder.resolve("empty.eml").toString(), "is empty"));
    }

    @Test
    void trustingAReceiverJudgesAgainAndOutlastsTheWindow() throws Exception {
        open(desk.write("a.eml", Desk.unsigned()));
        awaitVerdict(Verdict.UNKNOWN);

        workspace.configuration().trust(Mail.RECEIVER);
        awaitVerdict(Verdict.VERIFIED);
        workspace.finish();

        assertThat(new SettingsStore(desk.config()).load().trustedReceivers()).containsExactly(Mail.RECEIVER);
        assertThat(new WindowStateStore(desk.config()).load().recentFiles()).containsExactly(folder.resolve("a.eml"));
    }

    @Test
    void editedHeadersAreVerifiedOnACopy() throws Exception {
        Mail mail = Desk.signed();
        Path file = desk.write("a.eml", mail);
        open(file);
        String headers =
                HeaderText.of(awaitVerdict(Verdict.VERIFIED).inspection().headers());

        workspace.viewer().verifyWithHeaders(headers.replace("Winter", "Summer"), workspace.notices()::problem);
        awaitVerdict(Verdict.UNKNOWN);
        workspace.viewer().verifyWithHeaders(headers, workspace.notices()::problem);
        assertThat(awaitVerdict(Verdict.VERIFIED).trial()).isNotNull();
        workspace.viewer().backToOriginal();

        assertThat(awaitVerdict(Verdict.VERIFIED).trial()).isNull();
        assertThat(Files.readString(file)).isEqualTo(mail.toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTestStampVerifies(boolean minimal) throws Exception {
        open(desk.write("a.eml", Desk.signed()));

        workspace.viewer().stampWithTestKey(minimal, workspace.notices()::problem);
        thread.runUntil(() -> shown().trial() != null);

        assertThat(shown().inspection().stamp().signature()).isEqualTo(SignatureState.PASS);
        assertThat(shown().trial().zone()).anyMatch(line -> line.contains("._local._bimi."));
    }

    @Test
    void aMessageThatDoesNotPassIsNotStamped() throws Exception {
        open(desk.write("a.eml", Desk.forged()));

        workspace.viewer().stampWithTestKey(false, workspace.notices()::problem);

        assertThat(awaitProblem()).contains("only a message that passes BIMI");
    }

    @Test
    void aSavedCaseOpensOfflineAndShowsItsTerms() throws Exception {
        open(desk.write("a.eml", Desk.signed()), desk.write("b.eml", Desk.forged()));
        Path file = folder.resolve("incident.bimicase");
        workspace.exporter().saveCase(workspace.list().listed(), file);
        awaitSaved();
        finish();

        workspace = new Workspace(desk.config(), Options.NONE.withNetwork(Network.NONE), thread.tasks());
        open(file);

        assertThat(workspace.list().listed())
                .extracting(Row::standing)
                .containsExactly(RowStatus.VERIFIED, RowStatus.SUSPICIOUS);
        assertThat(shown().caseNotice()).contains("Test Mark Root");
        assertThat(workspace.judgesBySettings(shown())).isFalse();
    }

    @Test
    void exportsTheRowsOrSaysWhyNot() throws Exception {
        open(desk.write("a.eml", Desk.signed()), desk.write("b.eml", Desk.forged()));
        List<Row> rows = workspace.list().listed();

        workspace.exporter().csv(rows, folder.resolve("out.csv"));
        awaitSaved();
        workspace.exporter().html(rows, folder.resolve("out.html"));
        awaitSaved();
        workspace.exporter().csv(rows, folder.resolve("a.eml/out.csv"));

        assertThat(awaitProblem()).contains("out.csv was not saved");
        assertThat(Files.readString(folder.resolve("out.csv")))
                .containsSubsequence("a.eml", "verified", "b.eml", "suspicious");
        assertThat(Files.readString(folder.resolve("out.html"))).contains("data:image/png", "b.eml");
    }

    @Test
    void aFileThatChangedIsNotShownUnderItsOldVerdict() throws Exception {
        open(desk.write("a.eml", Desk.forged()), desk.write("b.eml", Desk.signed()));
        desk.write("b.eml", Desk.signed().replace("Hello", "Hullo"));

        workspace.list().select(workspace.list().listed().get(1));
        thread.runUntil(() -> workspace.viewer().state().get() instanceof ViewState.Unreadable);

        assertThat(((ViewState.Unreadable) workspace.viewer().state().get()).cause())
                .contains("has changed");
    }

    @Test
    void nobodyIsContactedBeforeTheUserHasAnswered() throws Exception {
        try (DatagramSocket resolver = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            Options live = Desk.resolvingAt(resolver);
            workspace = new Workspace(desk.config(), live, thread.tasks());

            workspace.openText(Desk.signed().toString());
            thread.runUntil(workspace.configuration().contactInQuestion()::get);
            workspace.configuration().answerContact(Optional.empty());
            awaitVerdict(Verdict.UNKNOWN);

            assertThat(workspace.configuration().setup().network()).isEqualTo(Network.NONE);
            assertThat(workspace.memory().state().get().contactExplained()).isFalse();
            resolver.setSoTimeout(1);
            assertThatThrownBy(() -> resolver.receive(new DatagramPacket(new byte[512], 512)))
                    .isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void damagedSettingsAreReportedAndKept() throws Exception {
        Path settings = Files.writeString(Files.createDirectories(desk.config()).resolve("settings.json"), "{oops");

        workspace = new Workspace(desk.config(), desk.options(), thread.tasks());
        workspace.finish();

        assertThat(awaitProblem()).contains("settings.json", "network off");
        assertThat(settings).hasContent("{oops");
    }

    private void open(Path... files) throws InterruptedException {
        workspace.openFiles(List.of(files));
        thread.runUntil(() -> workspace.progress().get() == null
                && workspace.list().listed().size() == workspace.list().size().get()
                && (shown() != null || workspace.viewer().state().get() instanceof ViewState.Unreadable)
                && (files.length > 1
                        || workspace.memory().state().get().recentFiles().contains(files[0])));
    }

    private ViewState.Message shown() {
        return workspace.viewer().state().get() instanceof ViewState.Message message ? message : null;
    }

    private ViewState.Message awaitVerdict(Verdict verdict) throws InterruptedException {
        thread.runUntil(() -> shown() != null && shown().inspection().verdict() == verdict);
        return shown();
    }

    private void awaitSaved() throws InterruptedException {
        thread.runUntil(() -> workspace.notices().news().get().startsWith("Saved"));
    }

    private String awaitProblem() throws InterruptedException {
        thread.runUntil(() -> !workspace.notices().shown().isEmpty());
        return workspace.notices().shown().get(0).text();
    }
}
