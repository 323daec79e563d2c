"""Runs the manual's `sam local` commands with no Docker, in a network of the shape that Docker makes on Linux.

Usage: unshare --map-root-user --net --mount python sam_local.py PROJECT JAVA CLASS_PATH

The SAM CLI's own code reads the arguments and samconfig.toml, builds the events and resolves the variables. Only its
last step is replaced: the function runs in a network namespace on the bridge, not in a container. Prints what
SamLocalIT asserts.
"""

import json
import multiprocessing
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path
from unittest import mock

from samcli.cli.main import cli
from samcli.commands.local.cli_common.invoke_context import InvokeContext
from samcli.lib.utils.stream_writer import StreamWriter
from samcli.local.lambdafn.config import FunctionConfig
from samcli.local.lambdafn.runtime import LambdaRuntime

PROJECT, JAVA, CLASS_PATH = sys.argv[1:]
JVM = [JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", CLASS_PATH]
BRIDGE, OFFICE = "172.17.0.1", "192.0.2.1"
BACK_END_PORT, SAM_PORT = 4566, 3000

# A container on Docker's bridge, and a neighbour on the office's network who routes everything through this machine.
NETWORK = f"""
mount -t tmpfs none /run
ip link set lo up
ip link add docker0 type bridge
for host in container neighbour; do
  ip netns add $host
  ip link add to-$host type veth peer name eth0 netns $host
  ip link set to-$host up
  ip -n $host link set eth0 up
  ip -n $host link set lo up
done
ip link set to-container master docker0
ip link set docker0 up
ip address add {BRIDGE}/16 dev docker0
ip -n container address add 172.17.0.2/16 dev eth0
ip address add {OFFICE}/24 dev to-neighbour
ip -n neighbour address add 192.0.2.2/24 dev eth0
ip -n neighbour route add default via {OFFICE}
"""

ASK = """
import sys, urllib.error, urllib.request
try:
    print(urllib.request.urlopen(sys.argv[1], timeout=20).status)
except urllib.error.HTTPError as reply:
    print(reply.code)
except OSError:
    print("no connection")
"""


def run_function(
    _: LambdaRuntime,
    config: FunctionConfig,
    event: str,
    *__: object,
    stdout: StreamWriter,
    extra_hosts: dict[str, str] | None,
    **___: object,
) -> None:
    """Does what Docker would with SAM's settings. It takes host-gateway for the bridge's address."""
    with tempfile.NamedTemporaryFile("w") as hosts:
        for name, address in (extra_hosts or {}).items():
            print(address.replace("host-gateway", BRIDGE), name, file=hosts, flush=True)
        command = [*JVM, f"-Djdk.net.hosts.file={hosts.name}", "dev.milkrun.local.RunOnce", config.handler]
        reply = subprocess.run(
            ["ip", "netns", "exec", "container", *command],
            input=event,
            env={**config.env_vars.resolve(), "PATH": os.environ["PATH"], "AWS_EC2_METADATA_DISABLED": "true"},
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        )
    stdout.write_str(reply.stdout + "\n")


def sam(*arguments: str) -> None:
    with (
        mock.patch.object(InvokeContext, "_get_container_manager"),
        mock.patch("samcli.local.lambdafn.runtime.LambdaFunctionObserver"),
        mock.patch.object(LambdaRuntime, "invoke", run_function),
    ):
        cli.main(list(arguments), prog_name="sam", standalone_mode=False)


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def list_jobs_through_start_api() -> None:
    # start-api stops only for a signal, so it gets a process. A fork could copy a lock that one of SAM's threads holds.
    api = multiprocessing.get_context("spawn").Process(target=sam, args=("local", "start-api"))
    api.start()
    try:
        while not listens(SAM_PORT):
            assert api.is_alive(), "start-api ended before it listened"
            time.sleep(0.2)
        with urllib.request.urlopen(f"http://127.0.0.1:{SAM_PORT}/jobs?token=local-token") as reply:
            print("start-api lists jobs:", len(json.load(reply)["jobs"]))
    finally:
        api.kill()


def main() -> None:
    subprocess.run(["bash", "-ec", NETWORK], check=True)
    os.chdir(Path(PROJECT))
    with subprocess.Popen([*JVM, "dev.milkrun.local.Main", PROJECT], stdout=subprocess.PIPE, text=True) as back_end:
        try:
            assert back_end.stdout and back_end.stdout.readline().startswith("The stack is running")
            sam("local", "invoke", "SubmitFunction", "--event", "infrastructure/events/submit.json")
            list_jobs_through_start_api()
            for address in (OFFICE, BRIDGE):
                ask = [sys.executable, "-c", ASK, f"http://{address}:{BACK_END_PORT}/"]
                answer = subprocess.check_output(["ip", "netns", "exec", "neighbour", *ask], text=True)
                print(f"a neighbour at {address}: {answer.strip()}")
        finally:
            back_end.terminate()


if __name__ == "__main__":
    main()
