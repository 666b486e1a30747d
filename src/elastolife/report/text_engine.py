"""Loads WeasyPrint with its system libraries, and shows it our font files and no others."""

import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from elastolife.wording import Phrase, Wording, phrase

_DLL_VARIABLE = "WEASYPRINT_DLL_DIRECTORIES"

# NanumGothic's * < > † ° and superscripts are hard to read at text size, so they come from DejaVu Sans.
# Its Korean name is dropped, or the PDF would name the font by the locale of the machine.
_RULES = b"""<fontconfig>
<match target="scan">
  <test name="family"><string>NanumGothic</string></test>
  <edit name="charset"><minus><name>charset</name><charset>
    <int>0x2a</int><int>0x3c</int><int>0x3e</int><int>0x2020</int>
    <int>0xb0</int><int>0xb2</int><int>0xb3</int><int>0xb9</int><int>0x2074</int>
  </charset></minus></edit>
  <edit name="family" mode="assign_replace"><string>NanumGothic</string></edit>
  <edit name="familylang" mode="assign_replace"><string>en</string></edit>
</match>
</fontconfig>"""


class RenderError(Exception):
    """The PDF would have lacked something."""


class MissingLibrary(RenderError):
    """This machine lacks a system library, and can draw no page at all."""


def how_to_get_pango() -> Phrase:
    return phrase(f"install.pango.{sys.platform if sys.platform in ('win32', 'darwin') else 'linux'}")


def load_weasyprint() -> Any:
    if sys.platform == "win32":
        name_dll_folders()
    try:
        # Without Pango, WeasyPrint prints its advice where a command's JSON goes.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise MissingLibrary(f"{Wording('en').format_field(how_to_get_pango())} ({error})") from error
    return weasyprint


def name_dll_folders() -> None:
    """Points WeasyPrint at the DLLs of the extra `windows`, unless the user has named others.

    The packages are only looked up, as GStreamer itself is not wanted.
    """
    specs = map(find_spec, ("gstreamer_libs", "gstreamer_ext_runtime"))
    if folders := [str(Path(spec.origin).parent / "bin") for spec in specs if spec and spec.origin]:
        os.environ.setdefault(_DLL_VARIABLE, ";".join(folders))


def text_libraries() -> dict[str, str]:
    """The versions of the system libraries that lay out text. Empty if they cannot be loaded."""
    try:
        loaded = load_weasyprint().text.ffi
    except MissingLibrary:
        return {}
    harfbuzz = next(
        f"{major}.{minor}"
        for major in range(40, -1, -1)
        for minor in range(20, -1, -1)
        if loaded.harfbuzz.hb_version_atleast(major, minor, 0)
    )
    pango = loaded.pango.pango_version()
    return {"pango": f"{pango // 10_000}.{pango // 100 % 100}.{pango % 100}", "harfbuzz": harfbuzz}


def font_configuration(files: Sequence[Path]) -> Any:
    """WeasyPrint's, but made in memory. Its own constructor would load the system's fonts.

    A configuration file would need a temporary folder, which Windows cannot delete while it is in use.
    """
    loaded, kind = _libraries(), load_weasyprint().text.fonts.FontConfiguration
    ffi, fontconfig, pangoft2 = loaded.ffi, loaded.fontconfig, loaded.pangoft2
    fonts = kind.__new__(kind)
    fonts._config, fonts.strut_layouts, fonts.font_features = fontconfig.FcConfigCreate(), {}, {}
    fontconfig.FcConfigParseAndLoadFromMemory(fonts._config, _RULES, True)
    for path in files:
        name = path.as_posix().encode("mbcs", "replace") if sys.platform == "win32" else os.fsencode(path)
        if not fontconfig.FcConfigAppFontAddFile(fonts._config, name):
            raise RenderError(Wording("en")("install.font_unreadable", path=str(path)))
    fonts.font_map = ffi.gc(pangoft2.pango_ft2_font_map_new(), loaded.gobject.g_object_unref)
    pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", fonts.font_map), fonts._config)
    fontconfig.FcConfigDestroy(fonts._config)  # The font map now holds it.
    return fonts


@cache
def _libraries() -> Any:
    loaded = load_weasyprint().text.ffi
    loaded.ffi.cdef("FcConfig *FcConfigCreate(void); FcBool FcConfigSetCurrent(FcConfig *);", override=True)
    # Without a current configuration, Pango would scan every font of the system before its first page.
    loaded.fontconfig.FcConfigSetCurrent(loaded.fontconfig.FcConfigCreate())
    return loaded
