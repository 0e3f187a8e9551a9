# shellcheck shell=bash
# Read by every script here. It leaves them in the checkout, with a scratch folder outside it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM HUP PIPE

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

maven() {
    MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}" mvn -B -q --no-transfer-progress "$@"
}

apt_get() {
    local root=()
    [ "$(id -u)" = 0 ] || root=(sudo)
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -y -qq "$@"
}

# The last commit, as a user would fetch it.
clone_to() {
    git -c advice.detachedHead=false clone -q "file://$checkout" "$1"
}

# Flies Gemini 10 with a launcher and the scenarios in a folder, into a new folder. Stdout must be the summary alone.
fly_gemini() {
    mkdir "$3"
    (cd "$3" && "$1" run "$2/scenarios/gemini-10.yaml" --json >stdout.json)
    cmp "$3/stdout.json" "$3/results/gemini-10/summary.json"
    grep -q '"status": "ok"' "$3/stdout.json" || fail "Gemini 10 did not succeed"
    [ -s "$3/results/gemini-10/report.html" ] || fail "Gemini 10 has no report"
}

# The first block of a language on a page of the manual.
block() {
    awk -v fence="\`\`\`$2" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' "$checkout/docs/$1"
}
