"""Keys and passwords. They live in the environment or in the system's keyring, and nowhere else."""

import os
import re
from contextlib import suppress

from metamorpho_tm.errors import MetaMorphoError

_SERVICE = "MetaMorpho TM"


def variable_of(name: str) -> str:
    """The environment variable: `METAMORPHO_TM_DEEPL_KEY` for "deepl key"."""
    return "METAMORPHO_TM_" + re.sub(r"[^A-Z0-9]+", "_", name.upper())


def get_secret(name: str, host: str = "") -> str:
    """The environment's, else the one that the keyring has for this host. Empty if there is none, or no keyring."""
    if secret := os.environ.get(variable_of(name), "").strip():
        return secret
    import keyring
    from keyring.errors import NoKeyringError

    try:
        return keyring.get_password(_SERVICE, _account(name, host)) or ""
    except NoKeyringError:
        return ""
    except Exception as error:
        raise _unusable(name, error) from None


def set_secret(name: str, secret: str, host: str = "") -> None:
    import keyring

    try:
        keyring.set_password(_SERVICE, _account(name, host), secret.strip())
    except Exception as error:
        raise _unusable(name, error) from None


def delete_secret(name: str, host: str = "") -> None:
    """From the keyring, if it is there."""
    import keyring
    from keyring.errors import NoKeyringError, PasswordDeleteError

    try:
        with suppress(NoKeyringError, PasswordDeleteError):
            keyring.delete_password(_SERVICE, _account(name, host))
    except Exception as error:
        raise _unusable(name, error) from None


def _account(name: str, host: str) -> str:
    return f"{name} for {host}" if host else name


def _unusable(name: str, error: Exception) -> MetaMorphoError:
    """Each backend raises errors of its own, whose text might quote the secret."""
    return MetaMorphoError(
        f"This computer's keyring is missing or locked ({type(error).__name__}). "
        f"Unlock it, or set the environment variable {variable_of(name)}."
    )
