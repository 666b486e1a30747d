install:
  pango:
    linux: >-
      The system library Pango is missing. On Debian or Ubuntu run: sudo apt-get install libpango-1.0-0
      libpangoft2-1.0-0 libharfbuzz-subset0. On Fedora or Red Hat run: sudo dnf install pango harfbuzz.
    darwin: "The system library Pango is missing. Run: brew install pango."
    win32: >-
      The library Pango is missing. Install elastolife with the extra "windows": in its folder, run pip
      install ".[windows]".
  font_unreadable: >-
    The font {path} cannot be loaded. Install elastolife again, in a folder whose path has only English
    letters and digits.
doctor:
  state: {ok: OK, failed: FAILED, absent: Optional, skipped: Not tried}
  check:
    packages: Python packages
    pango: Text layout (Pango)
    fonts: Fonts
    cjk_font: Japanese and Chinese names
    calculation: Reading a workbook and calculating
    report: Writing a report
    verification: Verifying it
    signing: Signing
    archive: Archive
    service: Web service
  line: "{state:@doctor.state}  {check:@doctor.check}"
  line_with_detail: "{state:@doctor.state}  {check:@doctor.check}: {detail}"
  package_missing: "{name} is not installed"
  package_unfit: "{name} is {found}, but {wanted} is needed"
  reinstall: "{faults}. Install elastolife again with pip."
  not_installed: elastolife was not installed with pip, so the versions that it needs are not known.
  no_cjk_font: To print them, install elastolife with the extra "cjk".
  needs: It needs "{check:@doctor.check}".
  not_verified: "The report that was just written is {status}: {reasons}"
  sound: This installation works.
  unsound: This installation does NOT work fully. Mend what is marked FAILED, from the top.
problem:
  needs_cjk_font: >-
    The character {char} ({code}) in "{value}" needs the font for Japanese and Chinese. Install elastolife
    with the extra "cjk": in its folder, run pip install ".[cjk]".
  file_in_use: >-
    This file cannot be replaced, and was left as it is. If it is open in a PDF viewer or in Excel, close it
    and try again. Otherwise check that you may write to it.
