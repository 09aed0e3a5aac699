using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// Packets on the bus: request, READY, response. There is no chip select, so only a silence
/// longer than the core's own timeout brings it back to the start of a packet.
/// </summary>
internal sealed class SpiPort
{
    public const int HeaderBytes = 64;
    public const int StatusBytes = 4;
    public const int SizesOffset = 0x12;
    public const int NoRequestBody = 0x0C;
    public const int ReadRegistersCommand = 0;

    private const int Title = 0x42535554; // "TUSB"
    private const int CommandOffset = 0x08;
    private const int ShortResponseHeader = 0x20;
    private const int NoResponseBody = 0xC0;
    private const int NoSuchCommand = 0xFF;
    private const int UnknownCommandStatus = 3;

    private const int CoreTimeoutMs = 10;
    private const int SilenceMs = 12;
    private const int SpinMs = 100;
    private const int ReleaseMs = 40;
    private const int ProbeMs = 30;

    public readonly ISpiBus Bus;
    public bool ReadyIsActiveHigh;
    public readonly byte[] Request;
    public readonly byte[] Response;

    /// <summary>Why the last exchange failed.</summary>
    public string? Problem;

    private readonly string _stuck = "ready stays active: check its wire and polarity";
    private readonly string _silent = "no ready signal: check its wire and polarity";
    private readonly string _late = "the response was not read within 10 ms";
    private readonly byte[] _fewZeros = new byte[StatusBytes];
    private readonly IInputPin _ready;
    private readonly IClock _clock;

    public SpiPort(ISpiBus bus, IInputPin ready, IClock clock, byte[] response)
    {
        Bus = bus;
        _ready = ready;
        _clock = clock;
        Request = new byte[response.Length];
        Response = response;
    }

    /// <summary>Empties the request, and starts one that asks for the short response header.</summary>
    public void Begin(int command, int sizes)
    {
        Array.Clear(Request, 0, Request.Length);
        Put(0, 4, Title);
        Request[CommandOffset] = (byte)command;
        Request[SizesOffset] = (byte)(sizes | ShortResponseHeader);
    }

    /// <summary>Stores a field, lowest byte first.</summary>
    public void Put(int offset, int width, int value)
    {
        for (int index = 0; index < width; index++)
        {
            Request[offset + index] = (byte)(value >> (index * 8));
        }
    }

    /// <summary>Looks for a core with a header alone. Its refusal of an unknown command is a byte that an empty bus cannot give.</summary>
    public bool Probe(ITrace? trace)
    {
        Begin(NoSuchCommand, NoRequestBody | NoResponseBody);
        trace?.Sent(Request, 0, HeaderBytes);
        if (Exchange(StatusBytes, ProbeMs) != Status.Ok)
        {
            return false;
        }

        trace?.Received(Response, 0, StatusBytes);
        KeepSilence();
        return Response[0] == UnknownCommandStatus;
    }

    /// <summary>Sends the request and fetches its response. A response longer than the status destroys the request.</summary>
    public Status Exchange(int responseBytes, int timeoutMs)
    {
        Problem = null;
        bool isOccupied = Bus.Open() || _ready.IsHigh == ReadyIsActiveHigh;
        if (isOccupied)
        {
            int startMs = _clock.NowMs;
            do
            {
                KeepSilence();
                isOccupied = _ready.IsHigh == ReadyIsActiveHigh;
            }
            while (isOccupied && _clock.NowMs - startMs < ReleaseMs);
        }

        Status status = isOccupied ? Fail(Status.Timeout, _stuck) : Transact(responseBytes, timeoutMs);
        if (status != Status.Ok)
        {
            KeepSilence();
        }

        return status;
    }

    public void KeepSilence() => _clock.Wait(SilenceMs);

    private Status Transact(int responseBytes, int timeoutMs)
    {
        // Held up for too long, as by a garbage collection, we read zeros. A register read or a probe shows that by itself,
        // and a slow command is checked afterwards. For the rest it would pass for success, so they are timed.
        int command = Request[CommandOffset];
        bool isTimed = command != ReadRegistersCommand && command != NoSuchCommand;
        int startMs = _clock.NowMs;
        int inactiveMs = startMs;
        Status status = Bus.Transfer(Request, Response, (Request[SizesOffset] & NoRequestBody) == NoRequestBody ? HeaderBytes : Request.Length);
        if (status != Status.Ok)
        {
            return status;
        }

        // Zeros go out with the response: a core that has given up would take the request for a new one.
        byte[] zeros = responseBytes == StatusBytes ? _fewZeros : Request;
        Array.Clear(zeros, 0, responseBytes);
        for (int nowMs = _clock.NowMs; _ready.IsHigh != ReadyIsActiveHigh; nowMs = _clock.NowMs)
        {
            inactiveMs = nowMs;
            if (nowMs - startMs >= timeoutMs)
            {
                return Fail(Status.Timeout, _silent);
            }

            // Only a flash operation takes longer, and the rest of the firmware cannot stand still for that.
            if (nowMs - startMs < SpinMs)
            {
                _clock.Spin();
            }
            else
            {
                isTimed &= timeoutMs < Astir2Core.SlowMs;
                _clock.Idle();
            }
        }

        status = Bus.Transfer(zeros, Response, responseBytes);
        return status == Status.Ok && isTimed && _clock.NowMs - inactiveMs > CoreTimeoutMs ? Fail(Status.Corrupt, _late) : status;
    }

    private Status Fail(Status status, string problem)
    {
        Problem = problem;
        return status;
    }
}
