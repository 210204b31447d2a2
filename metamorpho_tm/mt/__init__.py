"""Machine translation, the last step of the fall-back order. A provider is one module and one line in `PROVIDERS`."""

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt import apertium, chat, deepl, libretranslate, neural
from metamorpho_tm.mt.interface import Description, Provider, Request, Setup
from metamorpho_tm.mt.service import Service
from metamorpho_tm.mt.web import host_of, is_this_computer

__all__ = ["PROVIDERS", "MtProvider", "Provider", "Request", "Service", "Setup", "service", "statement"]

PROVIDERS: dict[str, Description] = {
    "apertium": apertium.DESCRIPTION,
    "neural": neural.DESCRIPTION,
    "libretranslate": libretranslate.DESCRIPTION,
    "deepl": deepl.DESCRIPTION,
    "openai": chat.DESCRIPTION,
}


class MtProvider(Service):
    """A provider by its name in `PROVIDERS`, for `Options(mt=...)`. Nothing is started or sent yet."""

    def __init__(self, name: str, *, address: str = "", model: str = "") -> None:
        setup = Setup(name, address, model)
        super().__init__(setup, _description(setup))

    @property
    def statement(self) -> str:
        """What leaves the program, and where it goes."""
        return statement(self.setup)


def service(setup: Setup) -> Service:
    """Raises for a setup that cannot work. Nothing is started or sent yet."""
    return Service(setup, _description(setup))


def statement(setup: Setup) -> str:
    """What leaves the program with this setup, and where it goes."""
    description = _description(setup)
    if not description.hosts:
        download = " A model that is not here yet is downloaded from the Hugging Face hub." * bool(description.model)
        return f"It runs on this computer, and no text leaves it.{download}"
    hosts = [host_of(address) for address in ([setup.address] if setup.address else description.hosts)]
    said = f"Segments without an exact match, and phrases from them, are sent to {' or '.join(hosts)}"
    if is_this_computer(hosts[0]):
        said += ", which is on this computer"
    elif hosts[0].startswith("http:"):
        said += ", without encryption"
    if description.takes_hints:
        said += (
            ". With each go the nearest units of the memory in both languages, the composite and the segment's terms"
        )
    return f"{said}. Your key for this provider, if you have set one, is sent too."


def _description(setup: Setup) -> Description:
    if not (description := PROVIDERS.get(setup.provider)):
        raise MetaMorphoError(
            f"There is no machine translation provider named {setup.provider!r}. Providers: {', '.join(PROVIDERS)}."
        )
    if setup.address and not description.hosts:
        raise MetaMorphoError(f"The provider {setup.provider} runs on this computer, and takes no address.")
    if setup.model and not description.model:
        raise MetaMorphoError(f"The provider {setup.provider} takes no model.")
    if setup.address:
        host_of(setup.address)
    return description
