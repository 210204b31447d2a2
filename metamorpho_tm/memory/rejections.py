"""What reviewers turned down: translations of phrases, and whole composites."""

from metamorpho_tm.memory.store import Store


def add_rejection(store: Store, source: str, target: str, *, whole: bool) -> None:
    with store.writing():
        store.db.execute(
            "INSERT OR IGNORE INTO rejections (source, target, whole) VALUES (?, ?, ?)", (source, target, whole)
        )


def rejected_phrases(store: Store) -> list[tuple[str, str]]:
    return list(store.db.execute("SELECT source, target FROM rejections WHERE NOT whole ORDER BY id"))


def rejected_composites(store: Store, source: str) -> list[str]:
    return [row[0] for row in store.db.execute("SELECT target FROM rejections WHERE source = ? AND whole", [source])]


def rejections_revision(store: Store) -> int:
    return int(store.db.execute("SELECT coalesce(max(id), 0) FROM rejections").fetchone()[0])
