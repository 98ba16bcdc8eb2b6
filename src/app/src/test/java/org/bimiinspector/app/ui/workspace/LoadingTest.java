package org.bimiinspector.app.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.bimiinspector.api.SenderStatus;
import org.bimiinspector.app.mail.batch.Jobs;
import org.bimiinspector.app.mail.files.Sources;
import org.bimiinspector.app.ui.common.ModelThread;
import org.bimiinspector.app.ui.list.ListModel;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.app.ui.list.RowStatus;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.engine.Engine;
import org.bimiinspector.internal.evidence.DnsAnswer;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.RecordType;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.testing.World;
import org.junit.jupiter.api.Test;

class LoadingTest {
    private final ModelThread thread = new ModelThread();
    private final ListModel list = new ListModel(thread.tasks());
    private final Notices notices = new Notices();
    private final Viewer viewer = new Viewer(list, thread.tasks(), notices);
    private final Semaphore downloads = new Semaphore(0);

    @Test
    void theSenderShowsWhileTheLogoIsStillComing() throws Exception {
        World world = new World().certifiedBrand(Desk.BRAND);
        Engine engine = world.engine().withEvidence(slow(world.evidence()));

        new Loading(list, thread.tasks(), notices, true)
                .addAtOnce(Jobs.of(Sources.open(Desk.signed().bytes().stream(), "a"), engine), source -> {});

        thread.runUntil(() -> viewer.state().get() instanceof ViewState.Waiting waiting && waiting.preview() != null);
        assertThat(list.listed().get(0).preview().sender().status()).isEqualTo(SenderStatus.PROVEN);
        downloads.release(100);
        thread.runUntil(() -> viewer.state().get() instanceof ViewState.Message);
        assertThat(list.listed()).extracting(Row::standing).containsExactly(RowStatus.VERIFIED);
    }

    @Test
    void rowsThatWaitKeepTheirOrderAndTheirParent() throws Exception {
        World world = new World().certifiedBrand(Desk.BRAND);
        Engine engine = world.engine().withEvidence(slow(world.evidence()));
        Jobs jobs = Jobs.concat(List.of(
                () -> Jobs.of(Sources.open(Bytes.utf8(Desk.carrying(Desk.signed())).stream(), "a"), engine),
                () -> Jobs.of(Sources.unreadable("b", new BadInputException("is empty")), engine),
                () -> Jobs.of(Sources.open(Desk.signed().bytes().stream(), "c"), engine)));
        Loading loading = new Loading(list, thread.tasks(), notices, true);

        loading.addAtOnce(jobs, source -> {});
        thread.runUntil(() -> list.listed().size() == 4);
        downloads.release(100);
        thread.runUntil(() -> list.listed().stream().noneMatch(row -> row.standing() == RowStatus.PENDING));

        assertThat(list.listed()).extracting(Row::source).containsExactly("a", "a#attached-1", "b", "c");
    }

    private Evidence slow(Evidence quick) {
        return new Evidence() {
            @Override
            public DnsAnswer lookup(String name, RecordType type) {
                return quick.lookup(name, type);
            }

            @Override
            public WebAnswer fetch(URI url, int maxBytes) {
                downloads.acquireUninterruptibly();
                return quick.fetch(url, maxBytes);
            }
        };
    }
}
