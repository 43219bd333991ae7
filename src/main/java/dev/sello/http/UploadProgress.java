package dev.sello.http;

import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;

/** How much of a body has gone out. Java reads no answer before it has sent all of it, so this is the only clue to a refusal. */
final class UploadProgress {
    private static final long STALL_NANOS = 500_000_000;

    private final AtomicLong sent = new AtomicLong();
    private volatile long movedNanos = System.nanoTime();

    long sent() {
        return sent.get();
    }

    boolean hasStalled() {
        return System.nanoTime() - movedNanos > STALL_NANOS;
    }

    HttpRequest.BodyPublisher counting(HttpRequest.BodyPublisher body) {
        return new HttpRequest.BodyPublisher() {
            @Override
            public long contentLength() {
                return body.contentLength();
            }

            @Override
            public void subscribe(Flow.Subscriber<? super ByteBuffer> wire) {
                body.subscribe(new Counter(wire));
            }
        };
    }

    private final class Counter implements Flow.Subscriber<ByteBuffer> {
        private final Flow.Subscriber<? super ByteBuffer> wire;

        Counter(Flow.Subscriber<? super ByteBuffer> wire) {
            this.wire = wire;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            wire.onSubscribe(subscription);
        }

        @Override
        public void onNext(ByteBuffer bytes) {
            sent.addAndGet(bytes.remaining());
            movedNanos = System.nanoTime();
            wire.onNext(bytes);
        }

        @Override
        public void onError(Throwable error) {
            wire.onError(error);
        }

        @Override
        public void onComplete() {
            wire.onComplete();
        }
    }
}
