using System;
using System.Collections;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

/// <summary>Sits between a driver and a simulated core, to record requests and to spoil responses.</summary>
internal sealed class TappedBus : ISpiBus
{
    private const int HeaderBytes = 64;

    private readonly ISpiBus _core;
    private readonly ArrayList _requests = new();

    public TappedBus(ISpiBus core) => _core = core;

    public string Name => _core.Name;

    public int Transfers { get; private set; }

    /// <summary>The hex bytes that replace the start of each response, if any do.</summary>
    public string Response { get; set; }

    /// <summary>If set, the next response is read 15 ms late on this clock.</summary>
    public VirtualClock StallsOnce { get; set; }

    public bool IsBroken { get; set; }

    public bool Open() => _core.Open();

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        Transfers++;
        bool isRequest = send[0] != 0;
        if (isRequest)
        {
            var request = new byte[count];
            Array.Copy(send, request, count);
            _requests.Add(request);
        }
        else
        {
            StallsOnce?.AdvanceMs(15);
            StallsOnce = null;
        }

        Status status = IsBroken ? Status.Timeout : _core.Transfer(send, receive, count);
        if (!isRequest && Response != null)
        {
            byte[] bytes = Hex.Parse(Response);
            Array.Copy(bytes, receive, bytes.Length < count ? bytes.Length : count);
        }

        return status;
    }

    /// <summary>The recorded requests with this command code.</summary>
    public byte[] Request(int command, int index = 0)
    {
        foreach (byte[] request in _requests)
        {
            if (request[8] == command && index-- == 0)
            {
                return request;
            }
        }

        return new byte[0];
    }

    /// <summary>The pairs of each register write, each packet's ended by a semicolon. It empties the record.</summary>
    public string TakeWrites()
    {
        string text = "";
        foreach (byte[] request in _requests)
        {
            text += request[8] == 2 ? Hex.Of(request, HeaderBytes, request[10] * 2) + ";" : "";
        }

        _requests.Clear();
        return text;
    }
}
