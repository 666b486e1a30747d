"""The words that laboratories put in headers and cells, folded: no case, spaces or punctuation."""

from collections.abc import Mapping


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


ROLES: Mapping[str, frozenset[str]] = {
    "temperature": _words(
        "temperature temperatures temp temperatur température temperatura 온도 기온 温度 気温"
    ),
    "time": _words(
        "time times duration period age timeaged zeit dauer durée temps life lifetime ttf "
        "timetofailure timetothreshold thresholdtime stateendtime 시간 기간 수명 時間 期間"
    ),
    "rate": _words("rate rateconstant reactionrate degradationrate k 속도 속도상수 반응속도 반응속도상수"),
    "level": _words("level criterion threshold 수준 기준 판정기준"),
    "status": _words(
        "status state censor censored censoring event failed fors statefors "
        "상태 고장여부 중단여부 관측중단 관측중단여부"
    ),
    "start": _words(
        "start starttime from timefrom lower timelower left lastinspected lastok 시작 시작시간 하한"
    ),
    "end": _words("end endtime to timeto upper timeupper right firstfailed 끝 종료 종료시간 상한"),
    "count": _words(
        "count counts frequency freq quantity qty n pcs numberinstate anzahl "
        "빈도 빈도수 도수 개수 갯수 수량 시료수 시편수 시험편수 표본수"
    )
    | {f"{start}of{end}" for start in ("no", "number") for end in ("units", "specimens", "samples", "items")},
    "specimen": _words(
        "specimen specimenid specimenno specimennumber sample sampleid sampleno samplenumber unitid unitno "
        "testpiece serial serialno serialnumber 시편 시편번호 시편id 시료 시료번호 시험편 시험편번호"
    ),
    "share": _words("share fraction proportion percent percentage shareoftime timeshare 비율 비중 점유율"),
    "timestamp": _words(
        "timestamp datetime dateandtime date yearmonth 일시 날짜 일자 시각 날짜시간 년월 연월"
    ),
    "thickness_before": _words(
        "h0 t0 thicknessbefore beforethickness originalthickness initialthickness thicknessinitial "
        "thicknessoriginal heightbefore initialheight originalheight "
        "초기두께 원두께 원래두께 전두께 압축전두께"
    ),
    "thickness_after": _words(
        "h1 h2 ti thicknessafter afterthickness finalthickness thicknessfinal recoveredthickness "
        "thicknessafterrecovery heightafter finalheight 후두께 압축후두께 회복두께 회복후두께 최종두께"
    ),
    "spacer": _words("hs tn spacer spacerthickness spacerheight thicknessspacer 스페이서 스페이서두께"),
    "property": _words("property characteristic item 물성 항목 특성"),
    "group": _words(
        "vendor supplier manufacturer maker material compound formulation polymer elastomer rubber "
        "grade product 업체 업체명 공급업체 공급사 제조사 재질 재료 소재 배합 제품"
    ),
    "medium": _words("medium fluid 매질"),
    "lot": _words(
        "lot lots lotno lotnumber lotid batch batchno batchnumber batchid "
        "로트 로트번호 lot번호 배치 배치번호 제조번호"
    ),
    "humidity": _words("humidity relativehumidity rh 습도 상대습도"),
    "unit": _words("unit units 단위"),
    "other": _words(
        "no number id index row # replicate rep run operator note notes remark "
        "remarks comment comments position rack shelf slot 위치 번호 순번 연번 반복 비고 시험자"
    ),
}
"""`other` is never data."""

PARTING_ROLES = ("property", "group", "medium")
"""Columns that part a sheet into sets which must not be pooled."""
MEDIA = _words("air hotair oil fuel water coolant steam 공기 공기중 오일 기름 연료 물 내유 내열")

AGEING = _words(
    "ageing aging aged oven exposure storage chamber heat thermal 노화 열화 열노화 오븐 노출 저장 보관 老化"
)
"""A header with one of these outranks one without: "Ageing temperature" before "Test temperature"."""

OVENS = _words("oven chamber ofen 오븐 챔버")
PEOPLE = _words(
    "operator tester technician analyst inspector by testedby checkedby initials name "
    "시험자 측정자 작업자 담당자 검사자"
)
COUNT_OR_ID = _words("number units")
COUNT_HINTS = _words("number num nr units count failed failures survivors survived tested")

FAILURE = _words("failure 고장")
FILLERS = (
    AGEING
    | FAILURE
    | _words(
        "test testing elapsed accelerated immersion service air ambient measured of in at bei "
        "시험 측정 경과 가속 촉진 침지 사용 처리 도달 가열"
    )
)
NAMED_BY_UNIT = _words("t condition conditions setpoint withdrawal 조건")
"""These, and fillers alone, are a temperature or a time only with a unit: "Oven" may hold its number."""

GENERIC = _words("value values reading readings result results measurement data 값 측정값 측정치 결과 결과값")
SPECIMEN_MARKS = _words(
    "# no specimen specimens sample samples spec sp replicate rep piece probe run trial s n x r "
    "시편 시료 시험편 차 회 번 st nd rd th"
)
CENTRES = _words("mean average avg ave av median xbar mittelwert moyenne 평균 평균값 평균치 중앙값 중앙치")
SPREADS = _words(
    "sd std stdev stddev deviation dev cv cov se sem variance stabw σ 표준편차 편차 변동계수 분산"
)
EXTREMES = _words(
    "min max minimum maximum range total sum subtotal 최소 최대 최소값 최대값 최솟값 최댓값 범위 합계 소계 계"
)

SCALES: Mapping[str, frozenset[str]] = {
    "retained": _words("retained retention remaining 유지율 보존율 잔존율 잔율 보유율"),
    "change": _words("change delta δ increase gain 변화 변화율 변화량 증가 증가율 증가량"),
    "loss": _words("loss lost decrease reduction drop 감소 감소율 감소량 저하율 손실률"),
}

VALUE_UNITS: Mapping[str, str] = {
    **dict.fromkeys(("%", "pct", "percent"), "%"),
    **dict.fromkeys(("points", "point", "pts", "pt", "포인트"), "points"),
    **{
        unit.casefold().replace(" ", "").replace("/", "").replace("²", "2"): unit
        for unit in (
            *("MPa", "kPa", "GPa", "psi", "kgf/cm²", "kgf/mm²", "N", "kN", "kgf", "N/mm", "kN/m"),
            *("Shore A", "Shore D", "IRHD", "kV", "V", "mm", "mg", "cal/g", "MJ/kg", "cSt", "ppm"),
        )
    },
    "nmm2": "MPa",
    "%rh": "%",
    "sha": "Shore A",
}
"""Units that may end a header with no brackets round them, or follow a number in a cell."""

MISSING = _words("- -- --- — ― ㅡ ᅳ * n/a na n.a n.a. nan null none missing 없음 결측 미측정 해당없음")
DITTO = _words("\" 〃 ” ″ ′′ '' ↑ ditto 상동")
UNAGED = _words(
    "unaged initial original control virgin asreceived baseline beforeageing beforeaging nonaged before "
    "초기 초기값 초기치 초기물성 노화전 미노화 열화전 시험전 침지전 상태물성 "
    "ungealtert vorher ausgangswert ausgangswerte anlieferung anlieferungszustand 常態 初期 初期値 未老化"
)
REFERENCE = _words("ref reference referenz t0 blank fresh orig init ctrl 상태 상태치 기준 대조군 신품")
"""These mean unaged only where a condition is expected: in a code, or as the name of a sheet."""
SUBJECTS = _words("material compound rubber sample samples specimen specimens properties condition state")
"""After "unaged" or "original", these name no property."""
LIMITS = _words(
    "spec specs specification requirement required limit target nominal standard 규격 기준 요구 목표"
)
AGED = _words("aged after afterageing afteraging final 노화 노화후 열화후 시험후 침지후")
MAYBE_UNAGED = _words("initial original control baseline before")
"""In a remark these may speak of something else."""
ROOM = _words("rt room roomtemp roomtemperature ambient 상온 실온")
AT_ZERO = UNAGED | ROOM
FAILED = _words("f failed fail failure exact ausgefallen 고장 파손 파괴 파단")
BETWEEN = _words("left leftcensored interval intervalcensored 좌측중단 구간중단")
"""Statuses of a unit that failed before an inspection, or between two."""
CENSORED = _words(
    "c s censored suspended suspension right rightcensored survived survivor running unfailed "
    "stillrunning notfailed nofailure intact alive pass passed durchläufer 이상없음 "
    "중단 관측중단 우측중단 중도중단 중도절단 절단 미고장 생존 정상"
)

DATE_IN = _words(
    "in into placed inserted start started begin began "
    "from loaded load loading put entry einlagerung 투입 시작 개시 입고 장입 投入 開始"
)
DATE_OUT = _words(
    "out taken end ended finish finished to removed removal withdrawn withdrawal unloaded pulled pull exit "
    "failed failure entnahme auslagerung 취출 인출 회수 종료 반출 출고 완료 고장 取出 終了"
)
CALENDAR: Mapping[str, frozenset[str]] = {
    "year": _words("year yr yyyy 년 연 연도 년도 年"),
    "month": _words("month mo mon mm 월 月"),
    "day": _words("day dy dd 일 日"),
    "hour": _words("hour hr hh 시 時"),
    "minute": _words("minute 분"),
}

NUMBERING = _words("no number id index row # replicate rep run 번호 순번 연번 반복")
ORDER_OF_FAILURE = _words(
    "rank ranks order cumulative cdf probability unreliability reliability survival percentile mr "
    "withdrawal inspection interval week month 순위 순서 누적 확률 신뢰도 회차 점검 주차"
)
"""What is worked out from the times for a probability plot, or names when a failure was found."""
REMARKS = _words(
    "note notes remark remarks comment comments observation observations memo 비고 메모 특이사항 참고"
)
NO_REMARK = _words("ok okay good fine normal valid pass passed none 정상 양호 이상없음 이상무 합격 적합")
JUDGEMENTS = NO_REMARK | _words("fail failed ng nok 불합격 부적합")
"""Whether a reading met its limit follows from the reading."""
BOOKKEEPING = PEOPLE | OVENS | _words("position rack shelf slot tray machine equipment 위치 선반 장비 설비")
"""It is no surprise that each oven has one of its own."""
SIZES: Mapping[str, frozenset[str]] = {
    "mass": _words("mass weight gewicht 질량 무게 중량 質量 重量"),
    "volume": _words("volume 부피 체적 体積"),
}
IN_WATER = _words("water 수중 물속")
SWELL = _words("swell swelling uptake absorption 팽윤 팽윤율 팽윤도 흡수율")
