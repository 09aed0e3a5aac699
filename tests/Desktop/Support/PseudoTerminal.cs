using System.Runtime.InteropServices;
using System.Text;

namespace ThermalBridge.Tests;

/// <summary>A serial port whose far end is the test. A program opens <see cref="Path"/>.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const int ReadWriteNoTerminalNonBlockingCloseOnExec = 0x2 | 0x100 | 0x800 | 0x80000;

    private readonly int _master;

    // Held open, so that the master keeps working between two programs.
    private readonly int _slave;
    private readonly CancellationTokenSource _stop = new();
    private readonly List<Thread> _threads = [];

    public PseudoTerminal()
    {
        if (!OperatingSystem.IsLinux())
        {
            Assert.Inconclusive("Skipped: the pseudo-terminal tests need Linux.");
        }

        byte[] name = new byte[128];
        byte[] settings = new byte[256];
        _master = posix_openpt(ReadWriteNoTerminalNonBlockingCloseOnExec);
        Assert.AreEqual(0, grantpt(_master) | unlockpt(_master) | ptsname_r(_master, name, name.Length), "opening a pseudo-terminal");
        Path = Encoding.ASCII.GetString(name).TrimEnd('\0');
        _slave = open(name, ReadWriteNoTerminalNonBlockingCloseOnExec);
        Assert.AreEqual(0, tcgetattr(_slave, settings));
        cfmakeraw(settings);
        Assert.AreEqual(0, tcsetattr(_slave, 0, settings));
    }

    public string Path { get; }

    /// <summary>The rate that the program has set, or 0 for one that no test uses.</summary>
    public int BaudRate
    {
        get
        {
            byte[] settings = new byte[256];
            Assert.AreEqual(0, tcgetattr(_slave, settings));

            // The CBAUD bits of c_cflag.
            return (BitConverter.ToInt32(settings, 8) & 0x100F) switch
            {
                13 => 9600,
                14 => 19200,
                15 => 38400,
                0x1001 => 57600,
                0x1002 => 115200,
                _ => 0,
            };
        }
    }

    /// <summary>What the program has written, after waiting up to the given time for some.</summary>
    public byte[] Read(int waitMs)
    {
        byte[] buffer = new byte[4096];
        return IsReady(1, waitMs) ? buffer[..Math.Max(0, (int)read(_master, buffer, buffer.Length))] : [];
    }

    /// <summary>Reads until the bytes so far, as Latin-1 text, satisfy the test.</summary>
    public string ReadUntil(Func<string, bool> isComplete)
    {
        string text = "";
        for (DateTime deadline = DateTime.UtcNow + Tool.Deadline; !isComplete(text); text += Encoding.Latin1.GetString(Read(50)))
        {
            Assert.IsTrue(DateTime.UtcNow < deadline, "only got: " + text);
        }

        return text;
    }

    public void Write(string text) => Write(Encoding.Latin1.GetBytes(text));

    /// <summary>Drops what nobody reads for five seconds.</summary>
    public void Write(byte[] bytes)
    {
        while (bytes.Length > 0 && IsReady(4, 5000))
        {
            bytes = bytes[Math.Max(0, (int)write(_master, bytes, bytes.Length))..];
        }
    }

    /// <summary>Sends a line until a console that may still be starting has answered it.</summary>
    public void AwaitConsole()
    {
        Write("\r\necho\r\n");
        DateTime askedAt = DateTime.UtcNow;
        ReadUntil(text =>
        {
            if (DateTime.UtcNow - askedAt > TimeSpan.FromSeconds(2))
            {
                askedAt = DateTime.UtcNow;
                Write("\r\necho\r\n");
            }

            return text.Contains("ok echo=");
        });
        Write("trace\r\n");
        ReadUntil(text => text.Contains("ok trace=off\r\n"));
    }

    /// <summary>Repeats a step on a thread of its own until this terminal is closed.</summary>
    public void Serve(Action step)
    {
        var thread = new Thread(() =>
        {
            while (!_stop.IsCancellationRequested)
            {
                step();
            }
        })
        { IsBackground = true };
        _threads.Add(thread);
        thread.Start();
    }

    /// <summary>A null-modem cable to a terminal that outlives this one. What comes from there may be tampered with.</summary>
    public void JoinTo(PseudoTerminal other, Func<byte[], byte[]> tamper = null)
    {
        Serve(() => other.Write(Read(20)));
        Serve(() => Write((tamper ?? (bytes => bytes))(other.Read(20))));
    }

    public void Dispose()
    {
        if (!_stop.IsCancellationRequested)
        {
            _stop.Cancel();
            _threads.ForEach(thread => thread.Join());
            _ = close(_slave) | close(_master);
        }
    }

    private bool IsReady(short events, int waitMs)
    {
        // A struct pollfd: the descriptor, then the events wanted and those that came.
        int[] request = [_master, events];
        return poll(request, 1, waitMs) > 0;
    }

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int grantpt(int descriptor);

    [DllImport("libc")]
    private static extern int unlockpt(int descriptor);

    [DllImport("libc")]
    private static extern int ptsname_r(int descriptor, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int close(int descriptor);

    [DllImport("libc")]
    private static extern nint read(int descriptor, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int descriptor, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int poll(int[] requests, nuint count, int timeoutMs);

    [DllImport("libc")]
    private static extern int tcgetattr(int descriptor, byte[] settings);

    [DllImport("libc")]
    private static extern int tcsetattr(int descriptor, int when, byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw(byte[] settings);
}
