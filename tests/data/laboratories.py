"""One simulated study as different laboratories would keep it. Cells are set apart by bars.

In a sheet, {u} stands for the three unaged readings and {a} to {d} for those of the four withdrawals.
{a1} is the first reading of {a}.
"""

STUDY = {
    "u": (None, 0, [498.1, 503.5, 507.2]),
    "a": (70, 168, [468.3, 470.6, 465.1]),
    "b": (70, 336, [437.2, 440.6, 437.5]),
    "c": (85, 72, [456.8, 458.4, 458.6]),
    "d": (85, 168, [412.5, 404.3, 389.5]),
}
READINGS = sorted(((oven or 0, time, value) for oven, time, values in STUDY.values() for value in values))


def each(pattern, keys="uabcd", **parts):
    """A line for each reading: `pattern` with {n}, {x} and, for each withdrawal in turn, its `parts`."""
    return "\n".join(
        pattern.format(n=n, x=f"{{{key}{n}}}", **{name: own[index] for name, own in parts.items()})
        for index, key in enumerate(keys)
        for n in (1, 2, 3)
    )


def across(stubs, keys="uabcd"):
    """A line for each specimen, with a column for each withdrawal."""
    return "\n".join("|".join([stubs.format(n=n), *(f"{{{key}{n}}}" for key in keys)]) for n in (1, 2, 3))


def rows_of(text):
    names = {key: "|".join(map(str, values)) for key, (_, _, values) in STUDY.items()}
    names |= {f"{key}{n}": x for key, (_, _, values) in STUDY.items() for n, x in enumerate(values, 1)}
    return [[_cell(cell) for cell in line.split("|")] for line in text.format(**names).split("\n")]


def _cell(text):
    try:
        return int(text) if text.isdigit() else float(text)
    except ValueError:
        return text


OVENS, HOURS, DAYS = ("RT", 70, 70, 85, 85), (0, 168, 336, 72, 168), (0, 7, 14, 3, 7)
FAHRENHEIT = ("RT", 158, 158, 185, 185)
LONG = each("{T}|{t}|{x}", T=OVENS, t=HOURS)
LONG_F_DAYS = each("{T}|{t}|{x}", T=FAHRENHEIT, t=DAYS)
WIDE = "70|168|{a}\n70|336|{b}\n85|72|{c}\n85|168|{d}"
DATES_OUT = ("2026-03-02", "2026-03-09", "2026-03-16", "2026-03-05", "2026-03-09")
BEFORE_AFTER = "\n".join(
    f"{oven}|{time}|{{u{n}}}|{{{key}{n}}}"
    for key, (oven, time, _) in STUDY.items()
    if oven
    for n in (1, 2, 3)
)
AT_70, AT_85 = "Time (h)|#1|#2|#3\n0|{u}\n168|{a}\n336|{b}", "Time (h)|#1|#2|#3\n72|{c}\n168|{d}"


def with_statistics(*words):
    blocks = (
        f"{oven or 'RT'}|{time}|1|{{{key}1}}\n||2|{{{key}2}}\n||3|{{{key}3}}"
        + "".join(f"\n||{word}|{7.5 + n}" for n, word in enumerate(words))
        for key, (oven, time, _) in STUDY.items()
    )
    return "\n".join(blocks)


def blocks(headings, body):
    return "\n".join(
        f"{heading}\n{body.replace('{k', '{' + key)}" for key, heading in zip("uabcd", headings, strict=True)
    )


CONDITIONS = ("Unaged", "70℃×168h", "70℃×336h", "85℃×72h", "85℃×168h")
NUMBERED = "1|{k1}\n2|{k2}\n3|{k3}"

ONE_SHEET = {
    "units in a title": "All temperatures in deg F; ageing time in days\nTemp|Time|Elongation\n"
    + LONG_F_DAYS,
    "units as a detail": "Customer:|Example\nUnits:|°F, days\n\nTemp|Time|Elongation\n" + LONG_F_DAYS,
    "units in Korean": "열노화 시험 결과\n||(단위: ℉, 일)\n\n온도|기간|신율\n" + LONG_F_DAYS,
    "units by name": "Temperature unit|Fahrenheit\nTime unit|days\n\nTemp|Time|Elongation\n" + LONG_F_DAYS,
    "units in a note below": f"Temp|Time (d)|Elongation\n{LONG_F_DAYS}\n\nNote: temperatures are in °F",
    "ovens listed in °F": "Ovens at 158 and 185 °F\nTemp|Time (d)|Elongation\n" + LONG_F_DAYS,
    "ovens listed in both units": "Aged at 70 °C (158 °F)\nTemp|Time (d)|Elongation\n" + LONG_F_DAYS,
    "a unit by its letter": "Temp. unit|F\nTime|days\n\nTemp|Time|Elongation\n" + LONG_F_DAYS,
    "a unit beside the header": "Temp|Time (d)|Elongation||Lab ovens are in °F\n" + LONG_F_DAYS,
    "a degree sign in the wrong code page": "Ovens in ▲F\nTemp|Time (d)|Elongation\n" + LONG_F_DAYS,
    "thousands of hours": "Temp|Hours (x1000)|Elongation\n"
    + each("{T}|{t}|{x}", T=OVENS, t=[h / 1000 for h in HOURS]),
    "specimens under any header": "Temp|Time (h)|Dumbbell|Elongation\n" + with_statistics("Result", "% ret."),
    "pre and post": "Temp|Time (h)|Pre-ageing elongation|Post-ageing elongation\n" + BEFORE_AFTER,
    "reference values": "Reference (unaged)|{u}\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "an unaged line for each specimen": "Original 1|{u1}\nOriginal 2|{u2}\nOriginal 3|{u3}\n\n"
    "Temp|Time (h)|#1|#2|#3\n" + WIDE,
    "an unaged table above": "Original properties\nSpecimen|Elongation (%)\n1|{u1}\n2|{u2}\n3|{u3}\n\n"
    "After ageing\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "codes with no separator": "Specimen|Elongation\n"
    + each("{c}-{n}|{x}", c=("REF", "70C168H", "70C336H", "85C72H", "85C168H")),
    "ovens with their tolerance": "Condition|Elongation\n"
    + each("{c}|{x}", c=("0 h", "(70±1)℃×168h", "(70±1)℃×336h", "85±2℃ 72h", "85±2℃ 168h")),
    "Oven over Day": "Oven|RT|70|70|85|85\nDay|0|7|14|3|7\n" + across("{n}"),
    "dates in eight digits": "온도|투입일자|인출일자|신율\n"
    + each("{T}|20260302|{d}|{x}", T=OVENS, d=[day.replace("-", "") for day in DATES_OUT]),
    "a deviation in brackets": "Temp|Time (h)|Elongation\n" + each("{T}|{t}|{x} (4.6)", T=OVENS, t=HOURS),
    "a column for each unit": "Temp|Unit|Time|Unit|Elongation|Unit\n"
    + each("{T}|°F|{t}|{u}|{x}|%", T=FAHRENHEIT, t=(0, 1, 14, 72, 1), u=("h", "week", "d", "h", "week")),
    "kilohours": "Temp|Time (×1000 h)|Elongation\n"
    + each("{T}|{t}|{x}", T=OVENS, t=[h / 1000 for h in HOURS]),
    "kilohours by name": "celsius|kilohours|elongation\n"
    + each("{T}|{t}|{x}", T=OVENS, t=[h / 1000 for h in HOURS]),
    "durations": "Temp|Time|Elongation\n" + each("{T}|{t}:00:00|{x}", T=OVENS, t=HOURS),
    "a corner cell in °F": "Time (h) \\ Temp (°F)|158|185\n"
    + "\n".join(f"0|{{u{n}}}|\n72||{{c{n}}}\n168|{{a{n}}}|{{d{n}}}\n336|{{b{n}}}|" for n in (1, 2, 3)),
    "statistics of any name": "Temp|Time (h)|Specimen|Elongation\n"
    + with_statistics("Mittel", "95% CI", "U (k=2)", "% of original"),
    "statistics in Korean": "온도|시간(h)|No.|신율\n" + with_statistics("평균", "유지율(%)", "불확도"),
    "a column before": "Temp|Time (h)|Initial elongation (%)|Aged elongation (%)\n" + BEFORE_AFTER,
    "just before and after": "Elongation (%)\nTemp|Time (h)|Before|After\n" + BEFORE_AFTER,
    "before in Korean": "온도|시간(h)|노화전 신율(%)|노화후 신율(%)\n" + BEFORE_AFTER,
    "before under a group": "Temp|Time (h)|Elongation (%)|\n||Before ageing|After ageing\n" + BEFORE_AFTER,
    "specimens before and after": "Temp|Time (h)|Before|||After||\n||1|2|3|1|2|3\n"
    "70|168|{u}|{a}\n70|336|{u}|{b}\n85|72|{u}|{c}\n85|168|{u}|{d}",
    "a column of stages": "Temp|Time (h)|Stage|Elongation\n"
    + each("{T}|{t}|{s}|{x}", T=(70, *OVENS[1:]), t=(168, *HOURS[1:]), s=("before", *["after"] * 4)),
    "unaged in one cell": "Unaged elongation: {u1}, {u2}, {u3} %\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "unaged among details": "Original hardness:|62\nInitial thickness (mm)|2.01\n"
    "Original elongation (%)|{u}|Mean|502.9"
    "\n\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "unaged in Korean": "신장률 시험\n초기값||{u}\n\n온도|시간(h)|1회|2회|3회\n" + WIDE,
    "unaged under the table": f"Temp|Time (h)|#1|#2|#3\n{WIDE}\n\nAs received:|{{u}}",
    "unaged in a table of its own": "Unaged|#1|#2|#3\n|{u}\n\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "conditions in headers": "No.|As received|70°C x 7d|70°C x 14d|85°C x 3d|85°C x 7d\n"
    + across("{n}")
    + "\nMean|502.9|468|438.4|457.9|402.1\nChange (%)|-|-6.9|-12.8|-8.9|-20",
    "time first in headers": "Elongation at break (%)\n\n"
    "|Original|168h @ 70C|336h @ 70C|72h @ 85C|168h @ 85C\n" + across("Specimen {n}"),
    "Korean conditions in headers": "구분|노화 전|70도 7일|70도 14일|85도 3일|85도 7일\n" + across("시편{n}"),
    "only conditions in the header": "Unaged|70/168h|70/336h|85/72h|85/168h\n"
    + "\n".join(line[1:] for line in across("").split("\n")),
    "conditions under a group": "Specimen|Elongation (%)||||\n|"
    + "|".join(CONDITIONS)
    + "\n"
    + across("{n}"),
    "conditions in a column": "Ageing|S1|S2|S3|Median\n"
    "None (unaged)|{u}|503.5\n7 days at 70 °C|{a}|468.3\n"
    "14 days at 70 °C|{b}|437.5\n3 days at 85 °C|{c}|458.4\n7 days at 85 °C|{d}|404.3",
    "conditions named once": "시험조건|시편|신율(%)|경도\n"
    + "\n".join(
        f"{c}|1|{{{k}1}}|60\n|2|{{{k}2}}|61\n|3|{{{k}3}}|62\n|평균|450|61"
        for k, c in zip("uabcd", CONDITIONS, strict=True)
    ),
    "conditions beside a property": "Condition|Test|Result\n"
    + each("{c}|Elongation|{x}\n{c}|Hardness|6{n}", c=CONDITIONS),
    "codes": "Sample ID|Eb\n"
    + each("NBR_{c}_0{n}|{x}", c=("initial", "70C_168H", "70C_336H", "85C_72H", "85C_168H")),
    "codes with letters first": "ID|Elongation\n"
    + each("{c}-{n}|{x}", c=("CONTROL", "T70-D7", "T70-D14", "T85-D3", "T85-D7")),
    "the oven in the code": "Specimen|Days|Elongation\n"
    + each("{c}-{n}|{t}|{x}", c=("RT", "70C", "70C", "85C", "85C"), t=DAYS),
    "blocks with a header each": blocks(CONDITIONS, f"Specimen|Elongation (%)\n{NUMBERED}\nMean|450\n"),
    "blocks under one header": "No.|Elongation (%)\n"
    + blocks([f"Condition: {c}" for c in CONDITIONS], NUMBERED),
    "Korean blocks": blocks(
        ["노화 전", *(f"노화조건 : {c}" for c in CONDITIONS[1:])],
        "시편번호|인장강도(MPa)|신율(%)\n1|15.1|{k1}\n2|15.3|{k2}\n3|14.9|{k3}",
    ),
    "blocks with named details": "Unaged\n#1|#2|#3\n{u}\n"
    + "\n".join(
        f"Temperature (°C):|{oven}|Time (h):|{time}\n#1|#2|#3\n{{{key}}}"
        for key, (oven, time, _) in STUDY.items()
        if oven
    ),
    "times under ovens, as headings": "Specimen|Elongation\nUnaged\n1|{u1}\n2|{u2}\n3|{u3}\nOven 70 °C\n"
    + blocks(("", "168 h", "336 h", "Oven 85 °C\n72 h", "168 h"), NUMBERED).split("\n", 4)[4],
    "a block for each oven, times across": "70 °C\nSpecimen|0 h|168 h|336 h\n"
    + across("{n}", "uab")
    + "\n\n85 °C\nSpecimen|72 h|168 h\n"
    + across("{n}", "cd"),
    "numbered tables": f"Table 1. NBR aged at 70 °C\n{AT_70}\n\nTable 2. NBR aged at 85 °C\n{AT_85}",
    "tables side by side": "Elongation (%)\n70 °C|||||85 °C\nTime (h)|#1|#2|#3||Time (h)|#1|#2|#3\n"
    "0|{u}||72|{c}\n168|{a}||168|{d}\n336|{b}",
    "ovens over days": "|Unaged|70 °C||85 °C|\nSpecimen||7 days|14 days|3 days|7 days\n" + across("{n}"),
    "ovens over named days": "온도(℃)|상온|70||85|\n기간(일)|0|7|14|3|7\n"
    + across("{n}")
    + "\n평균|1|2|3|4|5",
    "days over ovens": "Ageing time (d)|0|7|14|3|7\nOven temperature (°F)|RT|158|158|185|185\n"
    + across("#{n}"),
    "ovens in headers over named days": "|RT|70℃||85℃|\nDays|0|7|14|3|7\n" + across("S{n}"),
    "three header rows": "Specimen|Temperature (°C)||||\n|23|70||85|\n|0 d|7 d|14 d|3 d|7 d\n"
    + across("{n}"),
    "a long table on its side": "\n".join(
        "|".join(line)
        for line in zip(
            *(row.split("|") for row in f"Temp|Time (h)|Elongation\n{LONG}".split("\n")), strict=True
        )
    ),
    "properties down, with specimens": "시험항목|단위|시편|"
    + "|".join(CONDITIONS)
    + "\n경도|Shore A|1|60|61|62|63|64\n||2|60|61|62|63|64\n"
    + across("||{n}").replace("||1", "신율|%|1", 1)
    + "\n||평균|1|2|3|4|5",
    "properties down, numbered": "|"
    + "|".join(CONDITIONS)
    + "\nTensile strength (MPa)|17|16|15|16|14\n"
    + across("Elongation #{n} (%)")
    + "\nElongation change (%)|0|-7|-13|-9|-20",
    "dates in and out": "Oven (°C)|Loaded|Removed|Tested|Elongation\n"
    + each("{T}|2026-03-02|{d}|2026-04-01|{x}", T=OVENS, d=DATES_OUT),
    "Korean dates": "온도|투입일|취출일|신율\n"
    + each("{T}|2026.03.02|{d}|{x}", T=OVENS, d=[day.replace("-", ".") for day in DATES_OUT]),
    "dates with times of day": "Temp|Date in|Time in|Date out|Time out|Elongation\n"
    + each("{T}|02/03/2026|09:30|{d}/03/2026|09:30|{x}", T=OVENS, d=[day[-2:] for day in DATES_OUT]),
    "the date in above the table": "Start date:|2026-03-02\n\nTemp|Withdrawal date|Elongation\n"
    + each("{T}|{d}|{x}", T=OVENS, d=DATES_OUT),
    "unaged rows with no dates": "Temp|Start|End|Elongation\n"
    + each("{T}|{s}|{d}|{x}", T=OVENS, s=("", *["2 Mar 2026"] * 4), d=("", *DATES_OUT[1:])),
}

WORKBOOKS = {
    "a sheet for each oven": {"70℃": AT_70, "85℃": AT_85},
    "bare ovens as names, and a cover": {
        "Cover": "Heat ageing\nLot|7\nTest temperature|23 °C",
        "70": AT_70,
        "85": AT_85,
    },
    "the oven in each title": {
        "Sheet1": f"Test temperature|23 °C\nOven temperature (°C)|70\n\n{AT_70}",
        "Sheet2": f"Test temperature|23 °C\nOven temperature (°C)|85\n\n{AT_85}",
    },
    "the oven in a sentence": {
        "A": f"NBR sheet cured 10 min at 170 °C\nHeat ageing of NBR at 70 °C in air\n{AT_70}",
        "B": f"NBR sheet cured 10 min at 170 °C\nHeat ageing of NBR at 85 °C in air\n{AT_85}",
    },
    "unaged readings pasted into each": {"Oven 158F": AT_70, "Oven 185F": f"{AT_85}\n0|{{u}}"},
    "unaged above each table": {
        "70도": "초기값:|{u}\n\n시간(h)|1|2|3\n168|{a}\n336|{b}",
        "85도": "초기값:|{u}\n\n시간(h)|1|2|3\n72|{c}\n168|{d}",
    },
    "a sheet of unaged readings": {
        "Aged": f"Temp|Time (h)|#1|#2|#3\n{WIDE}",
        "Unaged": "Specimen|Elongation (%)\n1|{u1}\n2|{u2}\n3|{u3}\nMean|502.9",
    },
    "a lone column of unaged readings": {
        "초기": "신율(%)\n{u1}\n{u2}\n{u3}",
        "70℃": "시간(h)|#1|#2|#3\n168|{a}\n336|{b}",
        "85℃": AT_85,
    },
    "a sheet for each property and oven": {
        "Hardness 70C": "Time (h)|#1|#2|#3\n0|60|61|62\n168|63|64|65",
        "Elongation 70C": AT_70,
        "Hardness 85C": "Time (h)|#1|#2|#3\n72|60|61|62\n168|63|64|65",
        "Elongation 85C": AT_85,
    },
    "a sheet for each property": {
        "Hardness": "Temp|Time (h)|Value\n70|168|61\n70|336|62",
        "Elongation": f"Temp|Time (h)|Value\n{LONG}",
    },
    "a sheet for each withdrawal": {
        "Day 0": "Elongation\n{u1}\n{u2}\n{u3}",
        "Day 3": "Temp|#1|#2|#3\n85|{c}",
        "Day 7": "Temp|#1|#2|#3\n70|{a}\n85|{d}",
        "Day 14": "Temp|#1|#2|#3\n70|{b}",
    },
    "a sheet for each condition": {
        name: "No.|Tensile (MPa)|Elongation (%)\n" + each("{n}|15.{n}|{x}", key)
        for key, name in zip("uabcd", ("Initial", "70C-168h", "70C-336h", "85C-72h", "85C-168h"), strict=True)
    },
    "times across on each sheet": {
        "70C": "Time (h)|0|168|336\n" + across("#{n}", "uab"),
        "85C": "Time (h)|72|168\n" + across("{n}", "cd"),
    },
    "dates on each sheet": {
        "70C": "Date in|Date out|#1|#2|#3\n2026-03-02|2026-03-02|{u}\n|2026-03-09|{a}\n|2026-03-16|{b}",
        "85C": "Date in|Date out|#1|#2|#3\n2026-03-02|2026-03-05|{c}\n|2026-03-09|{d}",
    },
    "a sheet that is still blank": {"70C": AT_70, "85C": AT_85, "100C": "Time (h)|#1|#2|#3\n24\n72"},
    "an unaged sheet with no header": {
        "Aged": f"Temp|Time (h)|#1|#2|#3\n{WIDE}",
        "Unaged": "Elongation (%)|{u}",
    },
    "ovens across each withdrawal's sheet": {
        "0h": "Temp|#1|#2|#3\n23|{u}",
        "72h": "|85℃\n" + across("{n}", "c"),
        "168h": "|70℃|85℃\n" + across("{n}", "ad"),
        "336h": "|70℃\n" + across("{n}", "b"),
    },
    "units on the cover": {
        "Read me": "All temperatures are in °F and all times in days.",
        "Data": "Temp|Time|Elongation\n" + LONG_F_DAYS,
    },
}
