# The command line's help, by its English text. See src/elastolife/cli/translated_help.py.
typer:
  Usage: 사용법
  Arguments: 인수
  Options: 옵션
  Commands: 명령
  Error: 오류
  required: 필수
  "default: {}": "기본값: {}"
  Try '{}' for help.: "도움말: {}"
  Missing command.: 명령을 입력하십시오.
  Missing argument {}.: "{} 인수가 필요합니다."
  Missing option {}.: "{} 옵션이 필요합니다."
  No such command {}. Did you mean {}?: "{} 명령은 없습니다. 비슷한 명령: {}"
  No such command {}.: "{} 명령은 없습니다."
  "No such option: {} (Possible options: {})": "{} 옵션은 없습니다. 비슷한 옵션: {}"
  "No such option: {}": "{} 옵션은 없습니다."
  Option {} requires an argument.: "{} 옵션에는 값이 필요합니다."
  Got unexpected extra argument(s) ({}): "필요 없는 인수가 있습니다: {}"
  "Invalid value for {}: {}": "{}의 값이 올바르지 않습니다: {}"
ours:
  # Shared
  Service life of rubber and polymers from oven-ageing data.: 열노화시험 데이터로 고무와 고분자 재료의 수명을 평가합니다.
  Start with "elastolife new DIR", or use "elastolife serve" to work in a browser.: >-
    "elastolife new DIR"로 시작하십시오. 브라우저에서 작업하려면 "elastolife serve"를 실행하십시오.
  Show the version and exit.: 버전을 표시합니다.
  Show this message and exit.: 이 도움말을 표시합니다.
  Print JSON and nothing else.: JSON만 출력합니다.
  The language to write in.: 출력 언어.
  "The language to write in. Default: the plan's.": "출력 언어. 기본값: 계획서의 언어."
  "Sign with this PKCS #12 file. Passphrase: ELASTOLIFE_KEY_PASSWORD or a prompt.": >-
    이 PKCS #12 파일로 전자서명합니다. 암호는 ELASTOLIFE_KEY_PASSWORD에서 읽거나 직접 입력받습니다.
  Have this RFC 3161 service stamp the signature.: 이 RFC 3161 서비스에서 서명의 타임스탬프를 받습니다.
  A certificate to trust, in PEM or DER. May be repeated.: 신뢰할 인증서(PEM 또는 DER). 여러 번 지정할 수 있습니다.
  A report or a comparison.: 성적서 또는 비교 성적서.
  # analyze
  Show the result of a plan, with no PDF.: PDF를 만들지 않고 분석 결과만 표시합니다.
  The test plan.: 시험 계획서.
  Where to find a report that the plan names by number.: 계획서에 번호로 지정한 성적서를 찾을 성적서 대장.
  # report
  Write the PDF report and print the verdict.: PDF 성적서를 작성하고 판정을 표시합니다.
  One test plan or several.: 시험 계획서. 여러 개를 지정할 수 있습니다.
  "A PDF file, or a folder. Default: beside each plan.": "PDF 파일 또는 폴더. 기본값: 각 계획서가 있는 폴더."
  Issue into this archive, under its next number.: 이 성적서 대장의 다음 번호로 발행합니다.
  Embed only the rows used, not the whole of each data file.: 데이터 파일 전체 대신 사용한 행만 첨부합니다.
  Also write each figure as PNG and SVG, in NAME-figures/.: 그림을 NAME-figures/ 폴더에 PNG와 SVG로도 저장합니다.
  Also write the tables, as NAME-tables.xlsx.: 표를 NAME-tables.xlsx로도 저장합니다.
  Exit with status 1 unless every verdict is a pass.: 적합이 아닌 판정이 하나라도 있으면 종료 코드 1로 끝냅니다.
  # compare
  Set vendors side by side.: 업체별 결과를 비교합니다.
  ? >-
    Says who meets the requirement, who is ahead, and whether the lead is more than noise. With --terms, one source
    is enough: that is the check of one supplier's report.
  : >-
    요구 수명을 만족하는 업체, 업체별 순위, 유의차 여부를 보여 줍니다. --terms를 쓰면 한 업체의 성적서만 검토할 수도 있습니다.
  Plans, report PDFs, or report numbers with --archive.: 계획서, 성적서 PDF 또는 성적서 번호(--archive 필요).
  "A PDF file, or a folder. Default: no PDF.": "PDF 파일 또는 폴더. 기본값: PDF를 만들지 않음."
  The buyer's plan. Every source is recomputed from its data under it.: 구매자의 계획서. 모든 업체의 데이터를 이 조건으로 다시 계산합니다.
  With --terms, write each bidder a PDF with its own result only.: --terms와 함께 쓰면 업체마다 그 업체의 결과만 담은 PDF를 작성합니다.
  The archive to take report numbers from. If none is taken, the comparison is issued to it.: >-
    성적서 번호를 찾을 성적서 대장. 번호로 지정한 성적서가 없으면 비교 성적서를 이 대장에 발행합니다.
  Issue the comparison to the archive that the reports came from.: 성적서를 가져온 대장에 비교 성적서를 발행합니다.
  The title of the comparison.: 비교 성적서의 제목.
  Its own report number. An archive gives one.: 비교 성적서의 번호. 대장에 발행하면 자동으로 부여됩니다.
  "Its date of issue. Default: today.": "발행일. 기본값: 오늘."
  Who issues it.: 발행 기관.
  Who prepared it.: 작성자.
  Who approved it.: 승인자.
  # doctor
  Check this installation, and name what is missing.: 설치 상태를 점검하고 빠진 것을 알려 줍니다.
  Writes, verifies, signs and archives a report on simulated data, and keeps nothing.: >-
    모의 데이터로 성적서 작성, 검증, 서명, 대장 등록을 해 봅니다. 파일은 남기지 않습니다.
  # schedule
  Plan a test, and write its schedule and blank data sheet.: 시험을 설계하고 일정표와 빈 기록지를 작성합니다.
  With --json, files are written only if -o is given too. A data sheet that exists is never changed.: >-
    --json을 쓰면 -o도 지정한 경우에만 파일을 작성합니다. 이미 있는 기록지는 바꾸지 않습니다.
  A test plan with a schedule section. It needs no data yet.: schedule 항목이 있는 시험 계획서. 데이터는 없어도 됩니다.
  "A PDF file, or a folder. Default: beside the plan.": "PDF 파일 또는 폴더. 기본값: 계획서가 있는 폴더."
  # serve
  Serve the web pages and the HTTP API.: 웹 화면과 HTTP API를 실행합니다.
  Any address but this machine's own needs --accounts.: 접속을 받을 주소. 다른 컴퓨터에서 접속하려면 --accounts가 필요합니다.
  0 takes any that is free.: 포트 번호. 0이면 비어 있는 포트를 씁니다.
  "Default: archive.db in your own settings folder, as printed.": >-
    성적서 대장 파일. 기본값: 사용자 설정 폴더의 archive.db(실행할 때 표시됨).
  Require signing in. "elastolife account" makes it.: 로그인에 쓸 계정 파일. "elastolife account"로 만듭니다.
  Analyses that run at once.: 동시에 실행할 분석의 수.
  For one analysis.: 분석 한 건의 한도.
  For one request.: 요청 한 건의 한도.
  # sign
  Sign a report that is already written, or countersign one.: 작성된 성적서에 전자서명하거나 서명을 추가합니다.
  It is verified first.: 서명하기 전에 먼저 검증합니다.
  "A PDF file, or a folder. Default: in the place of PDF.": "PDF 파일 또는 폴더. 기본값: 원래 파일을 덮어씀."
  # new, standards, schema
  Start a plan, with a blank data sheet.: 새 계획서와 빈 기록지를 만듭니다.
  The folder to make.: 만들 폴더.
  iso-11346, astm-d2000, fender, o-ring or acceptance.: iso-11346, astm-d2000, fender, o-ring, acceptance 중 하나.
  List the standards, with their criteria and design rules.: 규격별 고장판정 기준과 시험 설계 규칙을 표시합니다.
  Print the JSON Schema of a plan, for editors.: 편집기에서 쓸 계획서의 JSON Schema를 출력합니다.
  # verify
  Check a report against the files inside it.: 성적서를 첨부된 데이터와 대조하여 검증합니다.
  Recomputes the result, and checks the pages and the signature.: 결과를 다시 계산하고 본문과 전자서명을 확인합니다.
  Your archive, which confirms the reports that it issued.: 성적서 대장. 이 대장에서 발행한 성적서인지 확인합니다.
  Accept the file only if its pages are confirmed.: 본문까지 확인된 경우에만 인정합니다.
  Write a fresh copy, drawn from the embedded files.: 첨부된 파일로 사본을 새로 작성합니다.
  Write the embedded files into this new folder.: 첨부된 파일을 이 새 폴더에 꺼냅니다.
  # account
  Manage the accounts and API tokens of the service.: 서비스의 계정과 API 토큰을 관리합니다.
  Add an account, making the file if need be. The password is asked for, or read from standard input.: >-
    계정을 추가합니다. 계정 파일이 없으면 만듭니다. 비밀번호는 직접 입력받거나 표준 입력에서 읽습니다.
  The name that goes into the archive's entries.: 성적서 대장에 기록될 이름.
  The file of accounts.: 계정 파일.
  A preparer works on studies. An issuer also approves.: reader는 열람, preparer는 작성, issuer는 작성과 승인을 할 수 있습니다.
  For a program, with tokens only.: 토큰만 쓰는 프로그램용 계정을 만듭니다.
  Set a new password, and sign the account out of every browser.: 비밀번호를 바꾸고 모든 브라우저에서 로그아웃합니다.
  Print a new API token. It is shown this once.: 새 API 토큰을 출력합니다. 한 번만 표시됩니다.
  End all the account's API tokens and browser sessions.: 계정의 API 토큰과 로그인을 모두 해지합니다.
  Remove an account. Its entries in the archive keep its name.: 계정을 삭제합니다. 성적서 대장에 기록된 이름은 남습니다.
  List the accounts.: 계정 목록을 표시합니다.
  # archive
  Keep, find and check issued reports.: 발행한 성적서를 대장에 보관하고 조회, 점검합니다.
  Find reports, newest first.: 성적서를 최신순으로 조회합니다.
  The archive.: 성적서 대장 파일.
  Any part of the vendor's name.: 업체명의 일부.
  Any part of the material or its polymer.: 재료명 또는 고분자 종류의 일부.
  The whole lot number.: 로트 번호 전체.
  The whole contract number.: 계약 번호 전체.
  pass, inconclusive, fail or none.: pass(적합), inconclusive(판정 보류), fail(부적합), none(판정 없음) 중 하나.
  Issued on this day or later.: 발행일의 시작(이날 포함).
  Issued on this day or earlier.: 발행일의 끝(이날 포함).
  Words that must all occur in the index.: 색인에 모두 들어 있어야 하는 검색어.
  Replacement falls due before this day.: 교체 시기가 이날 전에 돌아오는 성적서.
  "Default: 50, or all with --json.": "표시할 건수. 기본값: 50건, --json을 쓰면 전체."
  Skip this many.: 건너뛸 건수.
  Show all that the archive knows of one report.: 성적서 한 건의 대장 기록을 모두 표시합니다.
  A report number, or an entry such as entry:12.: 성적서 번호 또는 entry:12와 같은 기록 번호.
  Show a material's lots over time.: 한 재료의 로트별 추이를 표시합니다.
  Its whole name, as in the reports.: 성적서에 적힌 재료명 전체.
  Write the chart to this SVG file.: 그래프를 이 SVG 파일로 저장합니다.
  Write one report's PDF, exactly as it was stored.: 성적서 PDF를 보관된 그대로 꺼냅니다.
  "A PDF file, or a folder. Default: this folder.": "PDF 파일 또는 폴더. 기본값: 현재 폴더."
  Verify a report from outside, and keep it with the outcome.: 외부 성적서를 검증하고 그 결과와 함께 대장에 등록합니다.
  A supplier's report.: 공급업체의 성적서.
  Verify a stored report again, and record the outcome.: 보관된 성적서를 다시 검증하고 결과를 기록합니다.
  Record that one archived report corrects another.: 성적서가 개정본으로 대체되었음을 기록합니다.
  The report that corrects it.: 개정본의 성적서 번호.
  Why. It is shown with the report from now on.: 사유. 이후 이 성적서와 함께 표시됩니다.
  Record that a report no longer stands. It is kept.: 성적서의 철회를 기록합니다. 성적서는 계속 보관됩니다.
  Find any edited, removed or moved entry or PDF.: 기록이나 PDF가 수정, 삭제, 이동되었는지 점검합니다.
  A head noted earlier, which must still be in the chain.: 전에 적어 둔 마지막 해시. 지금도 대장에 있는지 확인합니다.
  Write every PDF and a CSV index.: 모든 PDF와 CSV 목록을 내보냅니다.
  A new or empty folder.: 새 폴더 또는 빈 폴더.
