"""RK4 on academic-stress to t = 10 in XPPAUT. Takes the number of steps; prints the best time of three runs in
seconds, less that of a run of ten steps, and N1 at the end."""
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MODEL = """\
par rho=0.7,a=0.02,b=0.02,c=0.01,k=250,d=0.01,e=0.04,l=200,f=0.03
x'=(-rho+a*y+b*z)*x
y'=(c*(k-y)-d*x)*y
z'=(e*(l-z)-f*x)*z
init x=50,y=100,z=80
@ meth=rungekutta,bound=1e9,total={total},dt={step},nout={every}
done
"""


def run(steps, step):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "m.ode").write_text(MODEL.format(total=steps * step, step=step, every=steps // 10))
        began = time.perf_counter()
        subprocess.run(["xppaut", "-silent", "m.ode"], cwd=folder, check=True, capture_output=True, stdin=subprocess.DEVNULL)
        seconds = time.perf_counter() - began
        return seconds, Path(folder, "output.dat").read_text().splitlines()[10].split()[1]


STEPS = int(sys.argv[1])
seconds, last = min(run(STEPS, 10 / STEPS) for _ in range(3))
print(seconds - run(10, 10 / STEPS)[0], last)
