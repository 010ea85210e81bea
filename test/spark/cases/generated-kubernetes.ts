// Pods for JVM and Python applications, in both deploy modes.
import type { Case } from "../case";
import { beyondTheHeap, driver, heapAndCores } from "../generate/jobs";
import { generate, type Random } from "../generate/random";
import { command, KUBERNETES } from "../generate/write";

function pods(random: Random): Case {
  const gpus = random.maybe(0.15, [1, 2]);
  const settings = {
    master: KUBERNETES,
    "kubernetes.container.image": "spark",
    ...heapAndCores(random),
    ...beyondTheHeap(random),
    ...driver(random),
    "kubernetes.memoryOverheadFactor": random.maybe(0.25, ["0.05", "0.2", "0.5"]),
    "kubernetes.executor.request.cores": random.maybe(0.3, ["500m", "0.8", "1", "3500m"]),
    "kubernetes.executor.limit.cores": random.maybe(0.2, ["5", "8000m"]),
    "kubernetes.driver.request.cores": random.maybe(0.2, ["250m", "1.5"]),
    "executor.resource.gpu.amount": gpus,
    "executor.resource.gpu.vendor": gpus && "nvidia.com",
    "executor.resource.gpu.discoveryScript": gpus && "/opt/gpus.sh",
    "task.resource.gpu.amount": gpus && 1,
  };
  const application = random.pick(["--class demo.Main local:///opt/app.jar", "local:///opt/job.py"]);
  return { script: command(random, settings, application) };
}

export default generate("kubernetes", 60, pods);
