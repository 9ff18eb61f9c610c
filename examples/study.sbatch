#!/bin/sh
# Runs a study as a Slurm job array, one shard for each task, and then merges the shards:
#
#   job=$(sbatch --parsable --array=1-8 examples/study.sbatch results examples/study.json)
#   sbatch --dependency=afterok:"${job%%;*}" examples/study.sbatch results
#
# The first argument is the study's folder, and the others go to "skycell study". The first array,
# 1-N or 0-(N-1), fixes the shards. Submitting it again, or only some of its tasks, resumes them:
#
#   sbatch --array=3,7 examples/study.sbatch results examples/study.json
#
# SKYCELL names the launcher, if it is not ./skycell or on the PATH.
#SBATCH --job-name=skycell
#SBATCH --cpus-per-task=1
#SBATCH --time=02:00:00
#SBATCH --requeue
set -eu

out=${1:?usage: sbatch [--array=1-N] study.sbatch FOLDER [STUDY OPTIONS]}
shift
skycell=${SKYCELL:-$(command -v skycell || echo ./skycell)}

if [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  exec "$skycell" study merge "$out"/shard-* --out "$out"
fi

fail() {
  echo "error: $out: $1" >&2
  exit 2
}

# A shard that has started knows how many there are. This array may be only some of them.
count=
for manifest in "$out"/shard-*/study.json; do
  if [ -z "$count" ] && [ -f "$manifest" ]; then
    count=$(sed -n 's|.*"shard" *: *"[0-9]*/\([0-9]*\)".*|\1|p' "$manifest")
  fi
done

min=$SLURM_ARRAY_TASK_MIN max=$SLURM_ARRAY_TASK_MAX tasks=$SLURM_ARRAY_TASK_COUNT
if [ "$min" -le 1 ] && [ $((max - min + 1)) -eq "$tasks" ] && [ "${count:=$tasks}" -eq "$tasks" ]; then
  # The whole array. Later ones are numbered as it is.
  first=$min
  mkdir -p "$out"
  draft=$out/.first-task.$SLURM_ARRAY_TASK_ID.$$
  echo "$first" >"$draft"
  mv -f "$draft" "$out/.first-task"
elif [ -z "$count" ]; then
  fail "no shard has started, so their number is unknown; submit the whole array, such as --array=1-8"
elif [ -f "$out/.first-task" ]; then
  first=$(cat "$out/.first-task")
else
  first=$((min == 0 ? 0 : 1))
fi

last=$((first + count - 1))
if [ "$min" -lt "$first" ] || [ "$max" -gt "$last" ]; then
  fail "its $count shards are tasks $first-$last; submit some of those, or use another folder"
fi

number=$((SLURM_ARRAY_TASK_ID - first + 1))
echo "note: task $SLURM_ARRAY_TASK_ID runs shard $number/$count" >&2
exec "$skycell" study "$@" --shard "$number/$count" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --out "$out/shard-$number"
