#!/bin/sh
# Runs a study as a Slurm job array, one shard for each task, and then merges the shards:
#
#   job=$(sbatch --parsable --array=1-8 examples/study.sbatch results examples/study.json)
#   sbatch --dependency=afterok:"$job" examples/study.sbatch results
#
# The first argument is the study's folder, and the others go to "skycell study". Submitting the
# array again resumes it. SKYCELL names the launcher, if it is not ./skycell or on the PATH.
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

# The array may start at 0 or at 1.
number=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
exec "$skycell" study "$@" --shard "$number/$SLURM_ARRAY_TASK_COUNT" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --out "$out/shard-$number"
