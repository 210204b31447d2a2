"""A failure here breaks users' programs and scripts: mend the product, and leave promised.txt as it is."""

from promises.surface import command_facts, json_facts, promised, python_facts


def broken(kind, facts):
    lines = {line for line in promised() if line.startswith(f"{kind} ")}
    assert lines
    return sorted(lines - set(facts))


def test_the_python_api_keeps_its_names_and_signatures():
    assert broken("python", python_facts()) == []


def test_the_commands_keep_their_arguments_and_options():
    assert broken("command", command_facts()) == []


def test_the_commands_keep_their_json_keys_and_exit_statuses(tmp_path):
    assert broken("json", json_facts(tmp_path)) == []
