package dev.sello.secrets.registry;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the data key of an encrypted registry in memory, until it is locked or has been idle too long. */
final class Vault {
    /** Tells the pending idle check from outdated ones. */
    private long generation;

    private Duration idleLimit;
    private byte[] wrapped = {};
    private byte @Nullable [] key;
    private long lastUse;

    Vault(Duration idleLimit) {
        this.idleLimit = idleLimit;
    }

    synchronized void setIdleLimit(Duration limit) {
        idleLimit = limit;
        checkIdle(++generation);
    }

    synchronized void keep(byte[] newWrapped, byte[] newKey) {
        wrapped = newWrapped;
        key = newKey.clone();
        lastUse = System.nanoTime();
        checkIdle(++generation);
    }

    private synchronized void checkIdle(long number) {
        long left = idleLimit.toNanos() - (System.nanoTime() - lastUse);
        if (number != generation || key == null || idleLimit.isZero()) {
            return;
        }
        if (left <= 0) {
            lock();
        } else {
            CompletableFuture.delayedExecutor(left, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> checkIdle(number));
        }
    }

    /** False also if the store's key has been replaced since. */
    synchronized boolean opens(byte[] current) {
        return key != null && Arrays.equals(wrapped, current);
    }

    synchronized Seal seal(byte[] current) {
        if (key == null || !opens(current)) {
            throw new Failure(Kind.LOCKED, "The secrets registry is locked.", "Unlock it with sello secrets unlock.")
                    .inWindow("Unlock it under Secrets.");
        }
        lastUse = System.nanoTime();
        return new Seal(key.clone());
    }

    synchronized void lock() {
        if (key != null) {
            Arrays.fill(key, (byte) 0);
        }
        key = null;
    }
}
