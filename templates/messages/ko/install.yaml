install:
  pango:
    linux: >-
      시스템 라이브러리 Pango가 없습니다. Debian이나 Ubuntu에서는 sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0
      libharfbuzz-subset0 명령을, Fedora나 Red Hat에서는 sudo dnf install pango harfbuzz 명령을 실행하십시오.
    darwin: 시스템 라이브러리 Pango가 없습니다. brew install pango 명령을 실행하십시오.
    win32: Pango 라이브러리가 없습니다. elastolife 폴더에서 pip install ".[windows]" 명령으로 추가 구성 "windows"를 설치하십시오.
  font_unreadable: "글꼴을 읽을 수 없습니다: {path}. 경로에 영문자와 숫자만 있는 폴더에 elastolife를 다시 설치하십시오."
doctor:
  state: {ok: 정상, failed: 실패, absent: 선택 사항, skipped: 건너뜀}
  check:
    packages: Python 패키지
    pango: 글자 배치(Pango)
    fonts: 글꼴
    cjk_font: 일본어·중국어 이름
    calculation: 엑셀 파일 읽기와 계산
    report: 성적서 작성
    verification: 성적서 검증
    signing: 서명
    archive: 성적서 대장
    service: 웹 서비스
  line: "{state:@doctor.state}  {check:@doctor.check}"
  line_with_detail: "{state:@doctor.state}  {check:@doctor.check}: {detail}"
  package_missing: "{name} 패키지가 없음"
  package_unfit: "{name} 버전은 {found}, 필요한 버전은 {wanted}"
  reinstall: "{faults}. pip으로 elastolife를 다시 설치하십시오."
  not_installed: pip으로 설치하지 않아 필요한 패키지 버전을 알 수 없습니다.
  no_cjk_font: 인쇄하려면 추가 구성 "cjk"와 함께 elastolife를 설치하십시오.
  needs: "먼저 해결할 항목: {check:@doctor.check}"
  not_verified: "방금 작성한 성적서의 검증 결과가 {status}입니다: {reasons}"
  sound: 정상적으로 설치되었습니다.
  unsound: 일부 기능이 동작하지 않습니다. "실패"로 표시된 항목을 위에서부터 해결하십시오.
problem:
  needs_cjk_font: >-
    "{value}"의 문자 {char}({code})에는 일본어·중국어 글꼴이 필요합니다. elastolife 폴더에서 pip install ".[cjk]" 명령으로 추가 구성 "cjk"를
    설치하십시오.
  file_in_use: 파일을 바꿀 수 없어 그대로 두었습니다. PDF 뷰어나 엑셀에서 열려 있다면 닫고 다시 시도하십시오. 아니라면 쓰기 권한을 확인하십시오.
