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
    public const int NoRequestBody = 0x0C;
    public const int ReadRegistersCommand = 0;
    public const int LastErrorStatus = 3;

    private const int Title = 0x42535554; // "TUSB"
    private const int CommandOffset = 0x08;
    private const int SizesOffset = 0x12;
    private const int ShortResponseHeader = 0x20;
    private const int NoResponseBody = 0xC0;

    // A core that looks only at the two lowest bits takes it for a read.
    private const int NoSuchCommand = 0xFC;

    private const int CoreTimeoutMs = 10;
    private const int SilenceMs = 12;
    private const int SpinMs = 100;
    private const int ReleaseMs = 40;

    private static readonly byte[] FewZeros = new byte[StatusBytes];

    private readonly byte[] _response;
    private readonly ISpiBus _bus;
    private readonly IInputPin _ready;
    private readonly IClock _clock;

    public SpiPort(ISpiBus bus, IInputPin ready, IClock clock, byte[] response)
    {
        _bus = bus;
        _ready = ready;
        _clock = clock;
        _response = response;
        Request = new byte[response.Length];
    }

    public byte[] Request { get; }

    public bool ReadyIsActiveHigh { get; set; }

    /// <summary>Empties the request, and starts one that asks for the short response header.</summary>
    public void Begin(int command, int sizes, SpiDialect dialect)
    {
        Array.Clear(Request, 0, Request.Length);
        Put(0, 4, Title, SpiDialect.LittleEndian);
        Put(CommandOffset, 2, command, dialect);
        Request[SizesOffset] = (byte)(sizes | ShortResponseHeader);
    }

    /// <summary>Stores a field of the header.</summary>
    public void Put(int offset, int width, int value, SpiDialect dialect)
    {
        byte[] request = Request;
        bool isBigEndian = (dialect & SpiDialect.BigEndianFields) != 0;
        for (int index = 0; index < width; index++)
        {
            request[offset + (isBigEndian ? width - 1 - index : index)] = (byte)(value >> (index * 8));
        }
    }

    /// <summary>Looks for a core with a header alone. Its refusal is a byte that an empty bus cannot give.</summary>
    public bool Probe(ITrace? trace, int timeoutMs)
    {
        Begin(NoSuchCommand, NoRequestBody | NoResponseBody, SpiDialect.LittleEndian);
        trace?.Sent(Request, 0, HeaderBytes);
        if (Exchange(StatusBytes, timeoutMs, false) != SpiOutcome.Done)
        {
            return false;
        }

        trace?.Received(_response, 0, StatusBytes);
        KeepSilence();
        return _response[0] is > 0 and <= LastErrorStatus;
    }

    /// <summary>Sends the request and fetches its response. A response longer than the status destroys the request.</summary>
    /// <param name="responseBytes">The length of the response.</param>
    /// <param name="timeoutMs">How long READY may take.</param>
    /// <param name="isTimed">
    /// Held up for too long, as by a garbage collection, we read zeros, and they would pass for success.
    /// </param>
    public SpiOutcome Exchange(int responseBytes, int timeoutMs, bool isTimed)
    {
        bool isOccupied = _bus.Open() || _ready.IsHigh == ReadyIsActiveHigh;
        if (isOccupied)
        {
            int startMs = _clock.NowMs;
            do
            {
                KeepSilence();
                isOccupied = _ready.IsHigh == ReadyIsActiveHigh;
            }
            while (isOccupied && _clock.MsSince(startMs) < ReleaseMs);
        }

        SpiOutcome outcome = isOccupied ? SpiOutcome.ReadyStuck : Transact(responseBytes, timeoutMs, isTimed);
        if (outcome != SpiOutcome.Done)
        {
            KeepSilence();
        }

        return outcome;
    }

    public void KeepSilence() => _clock.Wait(SilenceMs);

    private SpiOutcome Transact(int responseBytes, int timeoutMs, bool isTimed)
    {
        byte[] request = Request;
        bool activeLevel = ReadyIsActiveHigh;
        int startMs = _clock.NowMs;
        int inactiveMs = startMs;
        int requestBytes = (request[SizesOffset] & NoRequestBody) == NoRequestBody ? HeaderBytes : request.Length;
        if (_bus.Transfer(request, _response, requestBytes) != Status.Ok)
        {
            return SpiOutcome.BusFailed;
        }

        // Zeros go out with the response: a core that has given up would take the request for a new one.
        byte[] zeros = responseBytes == StatusBytes ? FewZeros : request;
        Array.Clear(zeros, 0, responseBytes);
        for (int nowMs = _clock.NowMs; _ready.IsHigh != activeLevel; nowMs = _clock.NowMs)
        {
            inactiveMs = nowMs;
            if (nowMs - startMs >= timeoutMs)
            {
                return SpiOutcome.NoReady;
            }

            // Only a flash operation takes longer, and the rest of the firmware cannot stand still for that.
            if (nowMs - startMs < SpinMs)
            {
                _clock.Spin();
            }
            else
            {
                isTimed &= timeoutMs < RegisterLink.SlowMs;
                _clock.Idle();
            }
        }

        if (_bus.Transfer(zeros, _response, responseBytes) != Status.Ok)
        {
            return SpiOutcome.BusFailed;
        }

        return isTimed && _clock.NowMs - inactiveMs > CoreTimeoutMs ? SpiOutcome.ReadTooLate : SpiOutcome.Done;
    }
}
