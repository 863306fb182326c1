package org.intergreen.console.tuning;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.intergreen.console.ApiException;
import org.intergreen.console.Names;
import org.intergreen.store.Database;

/** Named settings. Its caller serialises changes. */
final class Presets {
    private static final int MAX_PRESETS = 50;

    /** Its {@code version} is new with every change, and is never used again. */
    record Preset(String name, long version, Instant at, String author, Stored stored) {}

    private final Database database;

    Presets(Database database) {
        this.database = database;
    }

    List<Preset> list() {
        return database.read(sql -> sql.query(
                "SELECT name, version, at_ms, author, settings FROM presets ORDER BY name",
                row -> new Preset(
                        row.getString(1),
                        row.getLong(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        row.getString(4),
                        Stored.parse(row.getString(5)))));
    }

    Optional<Preset> find(String name) {
        String tidy = Names.tidy(name);
        return list().stream()
                .filter(preset -> preset.name().equalsIgnoreCase(tidy))
                .findFirst();
    }

    Preset get(String name) {
        return find(name).orElseThrow(() -> ApiException.notFound("there is no preset '" + name + "'"));
    }

    /** The preset, if it is still as the caller last read it. Version 0 expects that there is none. */
    Optional<Preset> unchanged(String name, long version) {
        Optional<Preset> found = find(name);
        if (found.map(Preset::version).orElse(0L) != version) {
            throw ApiException.stale(found.map(preset -> preset.author() + " saved the preset '" + preset.name()
                            + "' as version " + preset.version() + ": read it, and try again")
                    .orElse("there is no preset '" + name + "' any more"));
        }
        return found;
    }

    Preset put(String name, Instant at, String author, Stored stored) {
        if (find(name).isEmpty() && list().size() >= MAX_PRESETS) {
            throw ApiException.refused("there are " + MAX_PRESETS + " presets already: remove one first");
        }
        database.change(sql -> sql.update(
                "REPLACE INTO presets (name, at_ms, author, settings) VALUES (?, ?, ?, ?)",
                name,
                at.toEpochMilli(),
                author,
                stored.json()));
        return get(name);
    }

    void remove(Preset preset) {
        database.change(sql -> sql.update("DELETE FROM presets WHERE version = ?", preset.version()));
    }
}
