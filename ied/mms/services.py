"""One libiec61850 server with its model and handlers. Not for several threads at once."""

import logging
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, closing
from importlib.metadata import version
from pathlib import Path
from typing import Any

from ied.messages import Backend, Change, Command, EnableGoose, Reply
from ied.mms.blocks import Blocks
from ied.mms.controls import Controls
from ied.mms.files import Files
from ied.mms.library import ffi, text
from ied.mms.logs import Log
from ied.mms.native import lib
from ied.mms.security import Tls, authenticator, tls_configuration
from ied.mms.settings import Settings, add_groups
from ied.mms.tree import Tree
from ied.mms.updates import Updates, instants
from ied.mms.values import visible
from scl.model import Ied

log = logging.getLogger(__name__)

_EDITION_2 = 1  # as edition 2.1, the library turns away older clients, which enable a report without reserving it
_REPORT_BUFFER = 1 << 20
_DATA_SETS, _MEMBERS = 32, 256  # that clients may make
_GOOSE, _MULTICAST_SV, _UNICAST_SV = 7, 9, 10  # ACSIClass


class Services:
    """All that this makes is freed, in the right order, when `cleanup` closes."""

    def __init__(
        self,
        cleanup: ExitStack,
        ieds: Sequence[Ied],
        backend: Backend,
        files: Path | None,
        log_dir: Path | None,
        password: str | None,
        tls: Tls | None,
    ) -> None:
        self._backend = backend
        secure = tls_configuration(tls) if tls else ffi.NULL
        if secure:
            cleanup.callback(lib.TLSConfiguration_destroy, secure)
        tree = Tree(ieds)
        cleanup.callback(lib.IedModel_destroy, tree.handle)
        blocks, groups = Blocks(tree), add_groups(tree)
        self._logs = {ref: cleanup.enter_context(closing(Log(ref, log_dir))) for ref in blocks.logs}
        self.handle = server = _create(tree, secure, files is not None)
        cleanup.callback(lib.IedServer_destroy, server)

        tree.fill()
        self.updates = cleanup.enter_context(closing(Updates(server, tree, blocks.watched)))
        self.controls = Controls(server, tree, self._ask)
        self._settings = Settings(server, tree, groups, self.updates, self._ask)
        self._files = Files(server, files) if files else None
        self._nodes = {node.handle: node for node in tree.nodes.values()}
        self._handlers = access, goose, admit = (
            ffi.callback("ServerBlockAccess", self._access, error=False),
            ffi.callback("ServerGooseEvent", self._enable_goose),
            authenticator(password or ""),
        )
        for ref, store in self._logs.items():
            lib.IedServer_setLogStorage(server, ref.encode(), store.storage)
        if password is not None:
            lib.IedServer_setAuthenticator(server, admit, ffi.NULL)
        model = visible(ieds[0].name if len(ieds) == 1 else "proxy", 64)
        lib.IedServer_setServerIdentity(server, b"Softbay", model, version("softbay").encode())
        lib.IedServer_enableGoosePublishing(server)  # only sets GoEna, as the library's publisher is off
        lib.IedServer_setGoCBHandler(server, goose, ffi.NULL)
        lib.IedServer_setControlBlockAccessHandler(server, access, ffi.NULL)

    def apply(self, changes: Iterable[Change]) -> None:
        for instant in instants(changes):
            self._settings.follow_groups(instant)
            self.updates.apply(instant)
            self._settings.remember(instant)
            self.controls.see(instant)

    def commit_logs(self) -> None:
        for store in self._logs.values():
            store.commit()

    def _ask(self, command: Command) -> Reply:
        try:
            return self._backend.request(command)
        except Exception as error:
            log.error("%s: refused %s, which failed with %r", command.ied, command, error)
            return Reply(False, str(error), "blocked-by-health")

    def _access(
        self, _: Any, _client: Any, kind: int, _device: Any, node: Any, block: Any, at: Any, write: int
    ) -> bool:
        """Whether a client may read or write an attribute of a control block."""
        if not write:
            return True
        name = text(at)
        if kind == _GOOSE and name == "GoEna":  # asked now, since the library takes no refusal afterwards
            owner = self._nodes[node]
            return self._ask(EnableGoose(owner.ied.name, f"{owner.ref}.{text(block)}", True, check_only=True)).ok
        if kind in (_GOOSE, _MULTICAST_SV, _UNICAST_SV):
            return False  # the publishers would not follow any other change
        if name == "DatSet":
            self.updates.watch_everything()
        return name != "CnfEdit" or self._settings.may_confirm(node)

    def _enable_goose(self, block: Any, enabled: int, _: Any) -> None:
        node = self._nodes[lib.MmsGooseControlBlock_getLogicalNode(block)]
        ref = f"{node.ref}.{text(lib.MmsGooseControlBlock_getName(block))}"
        if not (reply := self._ask(EnableGoose(node.ied.name, ref, bool(enabled)))).ok:
            log.warning("%s: GoEna of %s was written, but has no effect: %s", node.ied.name, ref, reply.reason)


def _create(tree: Tree, tls: Any, files: bool) -> Any:
    config = lib.IedServerConfig_create()
    lib.IedServerConfig_setEdition(config, _EDITION_2)
    lib.IedServerConfig_setReportBufferSize(config, _REPORT_BUFFER)
    lib.IedServerConfig_setReportBufferSizeForURCBs(config, _REPORT_BUFFER)
    lib.IedServerConfig_setMaxDomainSpecificDataSets(config, _DATA_SETS)
    lib.IedServerConfig_setMaxAssociationSpecificDataSets(config, _DATA_SETS)
    lib.IedServerConfig_setMaxDataSetEntries(config, _MEMBERS)
    lib.IedServerConfig_enableFileService(config, files)
    lib.IedServerConfig_enableOwnerForRCB(config, True)
    lib.IedServerConfig_enableResvTmsForBRCB(config, True)
    lib.IedServerConfig_useIntegratedGoosePublisher(config, False)
    server = lib.IedServer_createWithConfig(tree.handle, tls, config)
    lib.IedServerConfig_destroy(config)
    return server
