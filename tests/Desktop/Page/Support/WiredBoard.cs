using System.Text;
using ThermalBridge.App;
using ThermalBridge.Desktop;

namespace ThermalBridge.Tests.Page;

/// <summary>The firmware behind a USB adapter, with simulated devices and a button. A wrong rate gives noise.</summary>
internal sealed class WiredBoard : ISerialPort, IInputPin, IDisposable
{
    private readonly UsbAdapter _adapter = new();
    private readonly Lock _wire = new();
    private readonly Queue<byte> _unread = new();
    private readonly StringBuilder _received = new();
    private CancellationTokenSource _power;
    private Task _firmware;
    private bool _isPlugged = true;
    private long _releaseAtMs;

    public WiredBoard(Action<TemporaryFolder> fillStorage = null)
    {
        fillStorage?.Invoke(Storage);
        PowerOn();
    }

    public TemporaryFolder Storage { get; } = new();

    public string Path => _adapter.Path;

    /// <summary>Makes each write take its time on the wire.</summary>
    public bool IsPaced { get; set; }

    /// <summary>Sees each write on its way to the host, and may change it.</summary>
    public Action<byte[]> Tamper { get; set; }

    /// <summary>All that has reached the board.</summary>
    public string Received => OnTheWire(_received.ToString);

    public string StoredSettings => File.ReadAllText(Storage.PathOf("SETTINGS.CFG"));

    public string Name => "console";

    public int BaudRate { get; set; } = 115200;

    public int ReceiveCapacity => 1024;

    public bool IsHigh => Environment.TickCount64 >= Interlocked.Read(ref _releaseAtMs);

    public int Available => OnTheWire(() =>
    {
        byte[] bytes = _isPlugged ? AsHeard(_adapter.Port.Read(0)) : [];
        _received.Append(Encoding.Latin1.GetString(bytes));
        Array.ForEach(bytes, _unread.Enqueue);
        return _unread.Count;
    });

    public int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(count, Available);
        for (int index = 0; index < count; index++)
        {
            buffer[offset + index] = _unread.Dequeue();
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        byte[] bytes = buffer[offset..(offset + count)];
        Tamper?.Invoke(bytes);
        Thread.Sleep(IsPaced ? count * 10_000 / BaudRate : 0);
        lock (_wire)
        {
            if (_isPlugged)
            {
                _adapter.Port.Write(AsHeard(bytes));
            }
        }
    }

    /// <summary>A short press of button 1.</summary>
    public void Press() => Interlocked.Exchange(ref _releaseAtMs, Environment.TickCount64 + 300);

    /// <summary>Bytes that reach the board though no host has sent them.</summary>
    public void Inject(string text)
    {
        lock (_wire)
        {
            Array.ForEach(Encoding.ASCII.GetBytes(text), _unread.Enqueue);
        }
    }

    public void Unplug()
    {
        lock (_wire)
        {
            _isPlugged = false;
            _adapter.Unplug();
        }
    }

    public void Plug()
    {
        lock (_wire)
        {
            _adapter.Plug();
            _isPlugged = true;
        }
    }

    public void PowerOn()
    {
        _power = new CancellationTokenSource();
        _firmware = Task.Factory.StartNew(
            () =>
            {
                using var board = DesktopBoard.OpenOn(new BoardPlan(null, null, Storage.Path), this);
                board.Buttons = [this];
                board.Serve(_power.Token);
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    public void PowerOff()
    {
        _power.Cancel();
        Assert.IsTrue(_firmware.Wait(Tool.Deadline), "the firmware did not stop");
    }

    public void Dispose()
    {
        PowerOff();
        _adapter.Dispose();
        Storage.Dispose();
    }

    private byte[] AsHeard(byte[] bytes) =>
        bytes.Length == 0 || _adapter.Port.BaudRate == BaudRate ? bytes : Array.ConvertAll(bytes, _ => (byte)0xF8);

    private T OnTheWire<T>(Func<T> work)
    {
        lock (_wire)
        {
            return work();
        }
    }
}
