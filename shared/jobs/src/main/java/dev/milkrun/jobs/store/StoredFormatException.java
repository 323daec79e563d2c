package dev.milkrun.jobs.store;

import org.jspecify.annotations.Nullable;

/** A stored object that this version cannot read. Trying again will not help, and the message is fit for users. */
public final class StoredFormatException extends RuntimeException {
    private StoredFormatException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public static StoredFormatException damaged(String key) {
        return damaged(key, null);
    }

    public static StoredFormatException damaged(String key, @Nullable Throwable cause) {
        return new StoredFormatException(
                "The stored " + key + " is missing or damaged. Submit the request again.", cause);
    }

    public static void checkVersion(String key, int found, int readable) {
        if (found > readable) {
            throw new StoredFormatException(
                    "The stored %s is in format %d, from a newer milkrun; this one reads format %d. Upgrade, or submit the request again."
                            .formatted(key, found, readable),
                    null);
        }
        if (found < 1) {
            throw damaged(key);
        }
    }
}
