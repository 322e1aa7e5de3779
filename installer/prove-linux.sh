#!/usr/bin/env bash
# Proves the packages in target/installer as a user would meet them: outside the checkout and with
# no JDK on the PATH. It installs and removes the .deb, so it needs root; and xvfb and xdotool.
set -euo pipefail
packages="$(cd "$(dirname "$0")/../target/installer" && pwd)"
fail() { echo "Package check failed: $*" >&2; exit 1; }

dpkg -s matchpoint >/dev/null 2>&1 && fail "matchpoint is installed already, and this check would remove it"
scratch="$(mktemp -d)"
running=()
clean_up() {
  [ ${#running[@]} -eq 0 ] || kill "${running[@]}" 2>/dev/null || true
  dpkg --purge matchpoint >/dev/null 2>&1 || true
  rm -rf "$scratch"
}
trap clean_up EXIT
cd "$scratch"
mkdir bin home
as_user=(env -i "PATH=$scratch/bin" "HOME=$scratch/home" "XDG_CONFIG_HOME=$scratch/home" LANG=C.UTF-8 NO_AT_BRIDGE=1)

DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$packages"/matchpoint_*.deb >install.log 2>&1 || fail "$(cat install.log)"
integration=(/usr/bin/matchpoint /usr/share/applications/matchpoint.desktop /usr/share/mime/packages/matchpoint.xml
  /usr/share/icons/hicolor/scalable/apps/matchpoint.svg)
for file in "${integration[@]}" /opt/matchpoint/lib/app/{LICENSE,NOTICES,docs/credits.md}; do
  [ -e "$file" ] || fail "$file is missing"
done
grep -q 'application/x-matchpoint:\*.matchpoint' /usr/share/mime/globs2 || fail "the file type is not registered"
ln -s /usr/bin/matchpoint bin/matchpoint
cp /opt/matchpoint/lib/app/flowsheets/steam-simple.json plant.matchpoint

"${as_user[@]}" matchpoint solve plant.matchpoint --case sliding --format json >solved.json
grep -q '"plant.netPower": 1\.719' solved.json || fail "the example does not give its 17.197 MW"
"${as_user[@]}" matchpoint report plant.matchpoint --output report.html >/dev/null
grep -q '<svg' report.html || fail "the report has no drawing"
"${as_user[@]}" matchpoint report plant.matchpoint --output report.xlsx >/dev/null
[ "$(head -c 2 report.xlsx)" = PK ] || fail "the workbook is not one"
"${as_user[@]}" matchpoint report plant.matchpoint --output sheet.pdf >sheet.log 2>&1
[ "$(head -c 4 sheet.pdf)" = %PDF ] && [ ! -s sheet.log ] || fail "the heat-balance sheet was not written cleanly: $(cat sheet.log)"

# That power is what a turbine with an efficiency of 85 % gives at 15 kg/s.
printf 'Steam,Power\n15,17.197\n' >log.csv
steam=(--case sliding --column 'Steam=liveSteam.massFlow [kg/s]')
"${as_user[@]}" matchpoint batch plant.matchpoint log.csv "${steam[@]}" --show liveSteam.massFlow --output log.xlsx >/dev/null
"${as_user[@]}" matchpoint calibrate plant.matchpoint log.xlsx --case sliding --set 'liveSteam.massFlow=15 kg/s' \
  --measured 'Power=plant.netPower [MW]' --fit turbine.efficiency=70%:95% --output fitted.json >fit.txt
grep -Eq '"efficiency": "(0\.8499|0\.85|84\.99|85)' fitted.json || fail "calibrate does not find the efficiency: $(cat fit.txt)"
printf 'path,value,uncertainty\nliveSteam.massFlow,14 kg/s,1 kg/s\nfeed.massFlow,16 kg/s,1 kg/s\n' >readings.csv
"${as_user[@]}" matchpoint reconcile plant.matchpoint readings.csv --case sliding --format json >reconciled.json
grep -q '"plant.netPower": 1\.719' reconciled.json || fail "reconcile does not take the mean of two meters"
"${as_user[@]}" matchpoint optimise plant.matchpoint --case sliding --maximise plant.netPower \
  --vary liveSteam.massFlow=10:15kg/s --format json >best.json
grep -q '"plant.netPower": 1\.719' best.json || fail "optimise does not go to the bound"
echo '{"case": "sliding"}' | "${as_user[@]}" matchpoint serve plant.matchpoint >served.json
grep -q '"plant.netPower": 1\.719' served.json || fail "serve does not answer as solve does"

tar -xzf "$packages"/matchpoint-*-linux.tar.gz
"${as_user[@]}" matchpoint/bin/matchpoint check plant.matchpoint >checked.txt
grep -q well-posed checked.txt || fail "the portable archive does not run"

Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp 3>display 2>/dev/null &
running+=($!)
for _ in $(seq 100); do [ -s display ] && break; sleep 0.1; done
DISPLAY=":$(cat display)"
export DISPLAY
"${as_user[@]}" "DISPLAY=$DISPLAY" matchpoint plant.matchpoint >window.log 2>&1 &
editor=$!
running+=("$editor")
timeout 60 xdotool search --sync --onlyvisible --name 'plant.*Matchpoint' >/dev/null || fail "no window opened: $(cat window.log)"
sleep 3
kill "$editor" || fail "the window closed by itself: $(cat window.log)"
[ ! -s window.log ] || fail "the window's log is not clean: $(cat window.log)"

dpkg --purge matchpoint >/dev/null
for file in "${integration[@]}" /opt/matchpoint; do
  [ ! -e "$file" ] && [ ! -L "$file" ] || fail "$file is left behind"
done
echo "The packages install, run each kind of command, open their window and uninstall:"
du -m "$packages"/*
