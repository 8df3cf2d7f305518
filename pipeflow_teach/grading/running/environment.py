"""The clean environment in which notebooks run, and the command that starts Python in it."""

import os
import site
import sys
import tempfile
from pathlib import Path

import platformdirs

import pipeflow_teach

SCRATCH_VARIABLES = ("HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP")
MARKER = "PIPEFLOW_WORKER"

_NEEDED_TO_START = ("SYSTEMROOT", "WINDIR", "COMSPEC", "PATHEXT", "LD_LIBRARY_PATH", "PYTHONHOME")
_THREAD_COUNTS = ("OMP_NUM", "OPENBLAS_NUM", "MKL_NUM", "NUMEXPR_NUM", "VECLIB_MAXIMUM")


def new_folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="pipeflow-")).resolve()


def python_command(module: str, *arguments: object) -> list[str]:
    return [sys.executable, "-P", "-m", f"{__package__}.{module}", *map(str, arguments)]


def clean_environment(folder: Path) -> dict[str, str]:
    """Nothing of the instructor's but what Python needs in order to find the same libraries."""
    programs = [Path(sys.executable).parent, *os.defpath.split(os.pathsep)]
    if sys.platform == "win32":
        programs += [Path(sys.prefix, "Library", "bin"), Path(os.environ["SYSTEMROOT"], "System32")]
    return {
        **{name: os.environ[name] for name in _NEEDED_TO_START if name in os.environ},
        **dict.fromkeys((*SCRATCH_VARIABLES, MARKER), str(folder)),
        **{f"{prefix}_THREADS": "1" for prefix in _THREAD_COUNTS},
        "PATH": os.pathsep.join(map(str, programs)),
        "PYTHONPATH": os.pathsep.join(_extra_import_paths()),
        "PYTHONUSERBASE": site.getuserbase(),
        "USERNAME": "student",
        "PYTHONHASHSEED": "0",
        "PYTHONUTF8": "1",
        "PYTHONBREAKPOINT": "0",
        "MALLOC_ARENA_MAX": "1",  # Or each thread reserves 64 MB of the memory limit.
        "MPLBACKEND": "agg",
        # A lasting folder, or Matplotlib would spend seconds listing the fonts at every start.
        "MPLCONFIGDIR": str(platformdirs.user_cache_path("pipeflow_teach") / "matplotlib"),
    }


def _extra_import_paths() -> list[str]:
    given = [Path(each) for each in os.environ.get("PYTHONPATH", "").split(os.pathsep) if each]
    home = Path(pipeflow_teach.__file__).parent.parent
    is_installed = home.name in ("site-packages", "dist-packages")
    return [str(path.absolute()) for path in (given if is_installed else [*given, home])]
