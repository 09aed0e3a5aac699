// Runs a command while a simulated LGC6122 answers on a pseudo-terminal: Bench LINK COMMAND [ARGUMENT...]
// LINK is made a name for the terminal. To .NET on Linux a port's name is a path, so it can be COM3. packages.sh builds this.
using System;
using System.Diagnostics;
using System.IO;
using System.Runtime.InteropServices;
using System.Text;
using System.Threading;
using Microsoft.Win32.SafeHandles;
using ThermalBridge.Simulation;

var deadline = TimeSpan.FromMinutes(2);
byte[] name = new byte[128];
if (openpty(out int master, out _, name, 0, 0) != 0)
{
    throw new IOException("cannot open a pseudo-terminal");
}

File.CreateSymbolicLink(args[0], Encoding.ASCII.GetString(name).TrimEnd('\0'));
var terminal = new FileStream(new SafeFileHandle(master, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
var core = new CoreSimulator("lgc6122");
new Thread(Serve) { IsBackground = true }.Start();

using Process command = Process.Start(args[1], args[2..]);
if (!command.WaitForExit(deadline))
{
    command.Kill();
    throw new TimeoutException($"{args[1]} did not end");
}

Console.WriteLine($"core zoom={core.ZoomHundredths} violations={core.Violations}");
return command.ExitCode;

void Serve()
{
    const int LongestReplyMs = 1000;
    byte[] bytes = new byte[4096];
    while (terminal.Read(bytes) is > 0 and int count)
    {
        core.Uart.Write(bytes, 0, count);
        core.AdvanceMs(LongestReplyMs);
        terminal.Write(bytes, 0, core.Uart.Read(bytes, 0, bytes.Length));
    }
}

[DllImport("libc")]
static extern int openpty(out int master, out int slave, byte[] name, nint settings, nint windowSize);
