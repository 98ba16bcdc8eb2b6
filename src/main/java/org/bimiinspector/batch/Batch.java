package org.bimiinspector.batch;

import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bimiinspector.base.Limits;
import org.bimiinspector.message.Submission;
import org.bimiinspector.source.Item;
import org.jspecify.annotations.Nullable;

/** Inspects jobs on many threads, and hands over their outcomes in input order, within a fixed amount of memory. */
public final class Batch {
    /** Live inspections mostly wait, so many are in flight together. */
    private static final int LIVE_THREADS = 96;

    /** Reading further ahead only gives the garbage collector more to copy. */
    private static final int JOBS_PER_THREAD = 64;

    private static final long MEMORY_BUDGET = 32L * Limits.MEGABYTE;
    private static final Future<Done> END = CompletableFuture.failedFuture(new NoSuchElementException());

    /** Receives each outcome, on the thread that called {@link #run}. */
    public interface Listener<X extends Exception> {
        /** {@code message} is the submission itself, if the batch was asked to keep it. */
        void accept(Outcome outcome, @Nullable Submission message) throws X;
    }

    private record Done(Outcome outcome, @Nullable Submission message, long weight) {}

    private final Jobs jobs;
    private final boolean keepMessages;
    private final ExecutorService workers;
    private final BlockingQueue<Future<Done>> pending = new LinkedBlockingQueue<>();
    private final Budget budget;
    private final Thread reader = daemon(this::read);
    private volatile boolean cancelled;

    public Batch(Jobs jobs, boolean live, boolean keepMessages) {
        this.jobs = jobs;
        this.keepMessages = keepMessages;
        int threads = live ? LIVE_THREADS : Runtime.getRuntime().availableProcessors();
        this.workers = Executors.newFixedThreadPool(threads, Batch::daemon);
        this.budget = new Budget(MEMORY_BUDGET, threads * JOBS_PER_THREAD);
    }

    /** Returns when every outcome has been handed over, or soon after {@link #cancel}. It closes the jobs. */
    public <X extends Exception> void run(Listener<X> listener) throws X {
        reader.start();
        try {
            for (Future<Done> next = pending.take(); next != END && !cancelled; next = pending.take()) {
                Done done = await(next);
                if (done != null) {
                    listener.accept(done.outcome(), done.message());
                    budget.add(-1, -done.weight());
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            cancel();
            workers.shutdownNow();
            jobs.close();
        }
    }

    /** Any thread may call this, and it does not wait. */
    public void cancel() {
        cancelled = true;
        reader.interrupt();
        pending.add(END);
    }

    public OptionalDouble progress() {
        return jobs.progress();
    }

    private @Nullable Done await(Future<Done> future) throws InterruptedException {
        while (!cancelled) {
            try {
                return future.get(100, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                // look again whether the batch was cancelled
            } catch (ExecutionException fault) {
                throw new IllegalStateException(fault.getCause());
            }
        }
        return null;
    }

    private void read() {
        try {
            while (!cancelled && submitNext()) {
                budget.awaitRoom();
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            cancelled = true;
        } catch (RuntimeException | OutOfMemoryError fault) {
            pending.add(CompletableFuture.failedFuture(fault));
        } finally {
            pending.add(END);
        }
    }

    /** Apart from the loop, so that no variable holds a large message while the reader waits. */
    private boolean submitNext() {
        Job job = jobs.next();
        if (job != null) {
            budget.add(1, job.weight());
            pending.add(workers.submit(() -> inspect(job)));
        }
        return job != null;
    }

    private Done inspect(Job job) {
        Outcome outcome = job.run();
        Submission kept = keepMessages && job.item() instanceof Item.Message message ? message.submission() : null;
        long weight = outcome.weight() + (kept == null ? 0 : job.weight());
        budget.add(0, weight - job.weight());
        return new Done(outcome, kept, weight);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "inspection");
        thread.setDaemon(true);
        return thread;
    }
}
