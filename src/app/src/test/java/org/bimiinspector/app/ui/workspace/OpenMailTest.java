package org.bimiinspector.app.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.app.mail.examples.Example;
import org.bimiinspector.app.mail.examples.Examples;
import org.bimiinspector.app.mail.files.Locator;
import org.bimiinspector.app.mail.files.Sources;
import org.bimiinspector.app.ui.common.ModelThread;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.app.ui.list.RowStatus;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.testing.Mail;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that the user opened or edited is lost without a way back. */
class OpenMailTest {
    private final ModelThread thread = new ModelThread();

    @TempDir
    Path folder;

    private Desk desk;
    private Workspace workspace;
    private Path a;
    private Path b;

    @BeforeEach
    void start() throws Exception {
        desk = new Desk(folder);
        workspace = new Workspace(desk.config(), desk.options(), thread.tasks());
        a = desk.write("a.eml", Desk.signed());
        b = desk.write("b.eml", Desk.forged());
    }

    @AfterEach
    void finish() {
        workspace.close();
        workspace.finish();
    }

    @Test
    void openingAddsToTheListAndCanBeTakenBack() throws Exception {
        workspace.openFiles(List.of(a));
        awaitListed("a.eml");
        workspace.openFiles(List.of(b));
        awaitListed("a.eml", "b.eml");
        awaitShown(message -> message.inspection().verdict() == Verdict.SUSPICIOUS);

        accept("Close the rest");
        awaitListed("b.eml");
        accept("Open again");
        awaitListed("a.eml");
        workspace.openText(Desk.forged().toString());
        awaitListed("a.eml", "pasted text");
        accept("Undo");
        awaitListed("a.eml");
    }

    @Test
    void aFileThatIsOpenedTwiceIsListedOnceAndReadAgain() throws Exception {
        workspace.openFiles(List.of(a, b));
        awaitListed("a.eml", "b.eml");
        desk.write("a.eml", Desk.unsigned());

        workspace.openFiles(List.of(a));

        awaitListed("b.eml", "a.eml");
        awaitShown(message -> message.inspection().verdict() == Verdict.UNKNOWN);
    }

    @Test
    void strayTextLeavesTheListAlone() throws Exception {
        workspace.openFiles(List.of(a, b));
        awaitListed("a.eml", "b.eml");
        List<Row> rows = workspace.list().listed();

        workspace.openText("lunch at noon?");

        thread.runUntil(() -> !workspace.notices().shown().isEmpty());
        assertThat(workspace.notices().shown().get(0).text()).startsWith("Nothing was opened");
        assertThat(workspace.list().listed()).isEqualTo(rows);
        workspace.openText(Desk.signed().toString());
        awaitListed("a.eml", "b.eml", "pasted text");
        assertThat(workspace.notices().shown()).extracting(Notice::topic).containsExactly(Notice.Topic.OPENING);
    }

    @Test
    void aServersFolderOutlastsAPasteAndTheExamples() throws Exception {
        Runnable[] announce = new Runnable[1];
        announce[0] = () -> {
            workspace.openFolder("INBOX", announce[0]);
            workspace.announce(List.of(), Sources.open(a, a.toString()));
        };
        announce[0].run();
        awaitListed("a.eml");
        workspace.openText(Desk.forged().toString());
        awaitListed("a.eml", "pasted text");
        awaitShown(message -> message.inspection().source().equals("pasted text"));

        workspace.openExamples(Examples.all().get(0));
        workspace.announce(List.of(), Sources.open(b, b.toString()));
        awaitListed(Examples.all().stream().map(Example::fileName).toArray(String[]::new));
        workspace.closeFront();

        thread.runUntil(() -> Set.copyOf(names()).equals(Set.of("a.eml", "pasted text")));
        assertThat(workspace.opened().get().title()).isEqualTo("INBOX and pasted text");
        awaitShown(message -> message.inspection().source().equals("pasted text"));
    }

    @Test
    void anEditedCopyComesBackWithItsMessageUntilItIsDiscarded() throws Exception {
        workspace.openFiles(List.of(a, b));
        awaitListed("a.eml", "b.eml");
        String headers = HeaderText.of(awaitShown(message -> true).inspection().headers());
        workspace.viewer().verifyWithHeaders(headers.replace("Winter", "Summer"), workspace.notices()::problem);
        awaitShown(message -> message.trial() != null);

        select(1);
        awaitShown(message -> message.inspection().verdict() == Verdict.SUSPICIOUS);
        select(0);

        assertThat(awaitShown(message -> message.trial() != null)
                        .inspection()
                        .overview()
                        .subject())
                .startsWith("Summer");
        workspace.viewer().backToOriginal();
        select(1);
        awaitShown(message -> message.inspection().verdict() == Verdict.SUSPICIOUS);
        assertThat(workspace.notices().news().get()).isEmpty();
    }

    @Test
    void aCaseIsSavedWithoutAMovedFileOnlyOnRequest() throws Exception {
        workspace.openFiles(List.of(a, b));
        awaitListed("a.eml", "b.eml");
        Files.move(b, folder.resolve("moved.eml"));
        Path file = folder.resolve("incident.bimicase");

        workspace.exporter().saveCase(workspace.list().listed(), file);
        thread.runUntil(() -> !workspace.notices().shown().isEmpty());
        assertThat(workspace.notices().shown().get(0).text()).contains("was not saved", "b.eml");
        assertThat(file).doesNotExist();
        accept("Save the case without it");
        awaitSaved();

        workspace.close();
        workspace.openFiles(List.of(file));
        thread.runUntil(() -> workspace.list().listed().size() == 2);
        assertThat(workspace.list().listed())
                .extracting(Row::standing)
                .containsExactly(RowStatus.VERIFIED, RowStatus.UNREADABLE);
    }

    @Test
    void aCaseCanBeJudgedAfreshAndReplayedAgain() throws Exception {
        workspace.openFiles(List.of(desk.write("c.eml", Desk.unsigned())));
        workspace.configuration().trust(Mail.RECEIVER);
        awaitShown(message -> message.inspection().verdict() == Verdict.VERIFIED);
        Path file = folder.resolve("incident.bimicase");
        workspace.exporter().saveCase(workspace.list().listed(), file);
        awaitSaved();
        accept("Undo");
        awaitShown(message -> message.inspection().verdict() == Verdict.UNKNOWN);
        workspace.close();
        workspace.openFiles(List.of(file));
        assertThat(awaitShown(message -> message.inspection().replayed())
                        .inspection()
                        .verdict())
                .isEqualTo(Verdict.VERIFIED);

        workspace.judgeAfresh();

        assertThat(awaitShown(message -> !message.inspection().replayed())
                        .inspection()
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
        accept("Back to the replay");
        awaitShown(message -> message.inspection().replayed());
    }

    @Test
    void trustingOnceStoresNothingAndEndsWithTheView() throws Exception {
        workspace.openFiles(List.of(desk.write("c.eml", Desk.unsigned()), b));
        awaitListed("c.eml", "b.eml");
        awaitShown(message -> message.inspection().verdict() == Verdict.UNKNOWN);

        workspace.viewer().trustOnce(Mail.RECEIVER, workspace.notices()::problem);

        awaitShown(message -> message.inspection().verdict() == Verdict.VERIFIED);
        assertThat(workspace.list().listed().get(0).standing()).isEqualTo(RowStatus.UNKNOWN);
        assertThat(workspace.configuration().settings().get().trustedReceivers())
                .isEmpty();
        select(1);
        select(0);
        awaitShown(message -> message.inspection().verdict() == Verdict.UNKNOWN);
    }

    @Test
    void aRecipientIsConfirmedOnceOrForGoodAndThatCanBeUndone() throws Exception {
        Address recipient = Address.parse(Mail.RECIPIENT).orElseThrow();
        workspace.openFiles(List.of(a));
        awaitShown(message -> true);

        workspace.viewer().confirmRecipientOnce(recipient, workspace.notices()::problem);
        assertThat(awaitShown(message -> message.trial() != null)
                        .engine()
                        .policy()
                        .trust()
                        .recipient())
                .isEqualTo(recipient);
        assertThat(workspace.configuration().settings().get().recipient()).isNull();

        workspace.configuration().confirmRecipient(recipient);
        awaitShown(message -> message.trial() == null
                && recipient.equals(message.engine().policy().trust().recipient()));
        accept("Undo");
        awaitShown(message -> message.engine().policy().trust().recipient() == null);
        assertThat(workspace.configuration().settings().get().recipient()).isNull();
    }

    @Test
    void anArchiveAsksUntilItsPasswordIsRightAndThenNoMore() throws Exception {
        workspace.openFiles(List.of(
                Desk.zip(folder.resolve("one.zip"), "infected", a),
                Desk.zip(folder.resolve("two.zip"), "infected", b)));

        thread.runUntil(() -> question() != null);
        assertThat(question().archive()).endsWith("one.zip");
        assertThat(question().refused()).isFalse();
        question().answer().accept(Optional.of("clean"));
        thread.runUntil(() -> question() != null && question().refused());
        question().answer().accept(Optional.of("infected"));

        awaitStandings(RowStatus.VERIFIED, RowStatus.SUSPICIOUS);
        workspace.inspectAgain();
        awaitStandings(RowStatus.VERIFIED, RowStatus.SUSPICIOUS);
        assertThat(question()).isNull();
    }

    @Test
    void closingTheListWithdrawsThePasswordQuestion() throws Exception {
        workspace.openFiles(List.of(Desk.zip(folder.resolve("one.zip"), "infected", a)));
        thread.runUntil(() -> question() != null);

        workspace.close();

        thread.runUntil(() -> question() == null);
        assertThat(workspace.list().listed()).isEmpty();
    }

    @Test
    void savingAMessageReplacesNoFile() throws Exception {
        workspace.openFiles(List.of(a));
        Locator locator = awaitShown(message -> true).locator();

        workspace.exporter().message(locator, b);

        thread.runUntil(() -> !workspace.notices().shown().isEmpty());
        assertThat(b).hasContent(Desk.forged().toString());
        workspace.exporter().message(locator, folder.resolve("copy.eml"));
        awaitSaved();
        assertThat(folder.resolve("copy.eml")).hasSameBinaryContentAs(a);
        assertThat(workspace.notices().shown()).isEmpty();
    }

    private PasswordQuestions.Question question() {
        return workspace.passwords().question().get();
    }

    private void select(int index) {
        workspace.list().select(workspace.list().listed().get(index));
    }

    private List<String> names() {
        return workspace.list().listed().stream()
                .map(row -> Path.of(row.source()).getFileName().toString())
                .toList();
    }

    private void awaitListed(String... names) throws InterruptedException {
        thread.runUntil(() -> workspace.progress().get() == null && names().equals(List.of(names)));
    }

    private void awaitStandings(RowStatus... standings) throws InterruptedException {
        thread.runUntil(() ->
                workspace.list().listed().stream().map(Row::standing).toList().equals(List.of(standings)));
    }

    private ViewState.Message awaitShown(Predicate<ViewState.Message> wanted) throws InterruptedException {
        thread.runUntil(
                () -> workspace.viewer().state().get() instanceof ViewState.Message message && wanted.test(message));
        return (ViewState.Message) workspace.viewer().state().get();
    }

    private void awaitSaved() throws InterruptedException {
        thread.runUntil(() -> workspace.notices().news().get().startsWith("Saved"));
    }

    private void accept(String title) throws InterruptedException {
        Supplier<Optional<Notice.Offer>> offer = () -> workspace.notices().shown().stream()
                .flatMap(notice -> notice.offers().stream())
                .filter(one -> one.title().equals(title))
                .findFirst();
        thread.runUntil(() -> offer.get().isPresent());
        offer.get().orElseThrow().action().run();
    }
}
