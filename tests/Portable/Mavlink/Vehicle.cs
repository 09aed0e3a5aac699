using System;
using System.Collections;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Mavlink;

/// <summary>The autopilot and ground station on a bench's host UART. Any byte outside a good frame fails the test.</summary>
internal sealed class Vehicle : IUartDevice
{
    public const int Accepted = 0;
    public const int TemporarilyRejected = 1;
    public const int Denied = 2;
    public const int Unsupported = 3;
    public const int Failed = 4;
    public const int InProgress = 5;
    public const int Cancelled = 6;

    // Message ids with their CRC extras, from node-mavlink.
    private readonly int[] _extras =
    {
        0, 50, 1, 124, 33, 104, 65, 118, 76, 152, 77, 143, 110, 84, 253, 83, 259, 92, 260, 146, 261, 179, 262, 12, 263, 133,
        277, 62, 322, 243, 323, 78, 324, 132,
    };

    private readonly ArrayList _heard = new();
    private readonly byte[] _frame = new byte[280];
    private int _length;
    private string _fault = "";
    private long _nextTickUs;
    private int _ticks;
    private byte[][] _later = new byte[0][];
    private long _laterUs;

    public Vehicle(string core = "vdcmd-256", bool hasCamera = false, string settings = "", int startMs = 0)
    {
        Bench = new Bench(core, hasCamera, startMs);
        Bench.Clock.IdleUs = 5000;
        Bench.Board.Defaults += "\nhost mavlink\n" + settings;
        Bench.Host.Uart.Device = this;
        if (hasCamera)
        {
            Bench.Camera.ImageBytes = 3000;
        }
    }

    public Bench Bench { get; }

    public SimulatedCore Core => Bench.Core;

    public int BaudRate => 115200;

    /// <summary>The system that commands are sent to.</summary>
    public int Target { get; set; } = 1;

    /// <summary>Who sends the commands.</summary>
    public int SenderSystem { get; set; } = 255;

    public int SenderComponent { get; set; } = 190;

    /// <summary>While this is not 0, system 7 reports it at 10 Hz and flies north at 10 m/s.</summary>
    public int LatitudeE7 { get; set; }

    /// <summary>Pulse widths by channel number, streamed at 10 Hz by system 7 while <see cref="StreamsChannels"/>.</summary>
    public int[] Channels { get; } = { 0, 1500, 1500, 1000, 1500, 1000, 1000, 1000, 1000 };

    public int ChannelCount { get; set; } = 8;

    public bool StreamsChannels { get; set; }

    public bool StreamsStatus { get; set; }

    public bool IsReceiverHealthy { get; set; } = true;

    /// <summary>Sent every 100 ms.</summary>
    public byte[] Telemetry { get; set; }

    public Vehicle Run(int durationMs)
    {
        Bench.RunFor(durationMs);
        Assert.AreEqual("", _fault);
        Assert.AreEqual(0, Bench.Bridge.Faults.Count, "exceptions");
        return this;
    }

    /// <summary>Runs until the devices have been found.</summary>
    public Vehicle Started() => Run(1600);

    /// <summary>Makes system 7 known as the autopilot, and the target of commands.</summary>
    public Vehicle WithAutopilot()
    {
        Target = 7;
        Send(Frames.AutopilotHeartbeat);
        return this;
    }

    /// <summary>Restarts the firmware, and forgets what it has sent.</summary>
    public Vehicle Restart()
    {
        Run(100).Bench.Restart();
        _heard.Clear();
        return this;
    }

    public void Send(string hex) => Send(Hex.Parse(hex));

    public void Send(byte[] bytes) => Bench.Host.Send(bytes);

    /// <summary>Plans frames, so that they can come while a turn of the loop is held up.</summary>
    public void SendLater(int afterMs, params byte[][] frames)
    {
        _later = frames;
        _laterUs = Bench.Clock.NowUs + (afterMs * 1000L);
    }

    public byte[] Command(
        int command, float first = 0, float second = 0, float third = 0, float fourth = 0, float fifth = 0,
        int confirmation = 0, int component = 100)
    {
        var payload = new byte[33];
        float[] parameters = { first, second, third, fourth, fifth };
        for (int index = 0; index < parameters.Length; index++)
        {
            Array.Copy(BitConverter.GetBytes(parameters[index]), 0, payload, index * 4, 4);
        }

        PutShort(payload, 28, command);
        PutShort(payload, 30, Target | (component << 8));
        payload[32] = (byte)confirmation;
        return Encode(76, payload, SenderSystem, SenderComponent);
    }

    /// <summary>Sends a command, and gives its final result.</summary>
    public int Ask(
        int command, float first = 0, float second = 0, float third = 0, float fourth = 0, float fifth = 0, int confirmation = 0)
    {
        Send(Command(command, first, second, third, fourth, fifth, confirmation));
        Heard ack;
        do
        {
            ack = Await(77);
            Assert.AreEqual(command, ack.Short(0));
        }
        while (ack[2] == InProgress);
        return ack[2];
    }

    /// <summary>Asks for a message, which must follow its acknowledgement.</summary>
    public Heard Request(int id)
    {
        Take(id);
        Assert.AreEqual(Accepted, Ask(512, id));
        return Await(id);
    }

    public byte[] ParameterChange(string name, int value, int type = 1)
    {
        var payload = new byte[147];
        PutShort(payload, 0, Target | (100 << 8));
        Array.Copy(Ascii.Bytes(name), 0, payload, 2, name.Length);
        payload[18] = (byte)value;
        payload[146] = (byte)type;
        return Encode(323, payload, 255, 190);
    }

    /// <summary>Sets a parameter, and gives the final PARAM_EXT_ACK as "result value".</summary>
    public string Set(string name, int value, int type = 1)
    {
        Send(ParameterChange(name, value, type));
        Heard ack;
        do
        {
            ack = Await(324);
            Assert.AreEqual(name, ack.Text(0));
        }
        while (ack[145] == 3);
        return ack[145].ToString() + " " + ack[16].ToString();
    }

    public Heard Await(int id)
    {
        for (long endUs = Bench.Clock.NowUs + 20_000_000; Bench.Clock.NowUs < endUs; Run(1))
        {
            foreach (Heard heard in _heard)
            {
                if (heard.Id == id)
                {
                    _heard.Remove(heard);
                    return heard;
                }
            }
        }

        Expect.That(false, "no message " + id.ToString());
        return null;
    }

    /// <summary>Removes and gives all messages of a kind.</summary>
    public Heard[] Take(int id)
    {
        var taken = new ArrayList();
        for (int index = 0; index < _heard.Count; index++)
        {
            if (((Heard)_heard[index]).Id == id)
            {
                taken.Add(_heard[index]);
                _heard.RemoveAt(index--);
            }
        }

        return (Heard[])taken.ToArray(typeof(Heard));
    }

    /// <summary>Removes all acknowledgements, and gives the final ones as "command:result ".</summary>
    public string TakeResults()
    {
        string results = "";
        foreach (Heard ack in Take(77))
        {
            results += ack[2] == InProgress ? "" : ack.Short(0).ToString() + ":" + ack[2].ToString() + " ";
        }

        return results;
    }

    /// <summary>Removes all announcements of pictures, and gives them as "index:name ".</summary>
    public string TakePictures()
    {
        string pictures = "";
        foreach (Heard picture in Take(263))
        {
            pictures += picture.Int(44).ToString() + ":" + (picture[49] == 1 ? picture.Text(50) : "failed") + " ";
        }

        return pictures;
    }

    /// <summary>Removes all status texts, and gives them as lines.</summary>
    public string TakeTexts()
    {
        string texts = "";
        foreach (Heard text in Take(253))
        {
            texts += text.Text(1) + "\n";
        }

        return texts;
    }

    public void Receive(byte value, long atUs)
    {
        _frame[_length++] = value;
        if (_frame[0] != 0xFD)
        {
            _fault = "a byte outside any frame";
            _length = 0;
        }
        else if (_length > 1 && _length == _frame[1] + 12)
        {
            var frame = new byte[_length];
            Array.Copy(_frame, frame, _length);
            _fault = Checksum(frame) == (frame[_length - 2] | (frame[_length - 1] << 8)) ? _fault : "a bad checksum";
            _heard.Add(new Heard(frame, atUs));
            _length = 0;
        }
    }

    public void Advance(long nowUs)
    {
        if (nowUs < _nextTickUs)
        {
            return;
        }

        _nextTickUs = nowUs + 100_000;
        if (nowUs >= _laterUs)
        {
            foreach (byte[] frame in _later)
            {
                Send(frame);
            }

            _later = new byte[0][];
        }

        if (Telemetry != null)
        {
            Send(Telemetry);
        }

        if (LatitudeE7 != 0)
        {
            var payload = new byte[28];
            LatitudeE7 += 90;
            Array.Copy(BitConverter.GetBytes(LatitudeE7), 0, payload, 4, 4);
            Array.Copy(BitConverter.GetBytes(85_000_000), 0, payload, 8, 4);
            Send(Encode(33, payload, 7, 1));
        }

        if (StreamsChannels)
        {
            var payload = new byte[42];
            for (int channel = 1; channel < Channels.Length; channel++)
            {
                PutShort(payload, 2 + (2 * channel), Channels[channel]);
            }

            payload[40] = (byte)ChannelCount;
            Send(Encode(65, payload, 7, 1));
        }

        if (StreamsStatus && ++_ticks % 2 == 0)
        {
            var payload = new byte[11];
            payload[2] = payload[6] = 1;
            payload[10] = (byte)(IsReceiverHealthy ? 1 : 0);
            Send(Encode(1, payload, 7, 1));
        }
    }

    public static void PutShort(byte[] bytes, int offset, int value)
    {
        bytes[offset] = (byte)value;
        bytes[offset + 1] = (byte)(value >> 8);
    }

    public byte[] Encode(int id, byte[] payload, int system, int component)
    {
        var frame = new byte[payload.Length + 12];
        PutShort(frame, 0, 0xFD | (payload.Length << 8));
        PutShort(frame, 5, system | (component << 8));
        PutShort(frame, 7, id);
        Array.Copy(payload, 0, frame, 10, payload.Length);
        PutShort(frame, frame.Length - 2, Checksum(frame));
        return frame;
    }

    /// <summary>Bit by bit, unlike the product's.</summary>
    private int Checksum(byte[] frame)
    {
        int entry = 0;
        while (_extras[entry] != (frame[7] | (frame[8] << 8)))
        {
            entry += 2;
        }

        int crc = 0xFFFF;
        for (int index = 1; index <= frame.Length - 2; index++)
        {
            crc ^= index < frame.Length - 2 ? frame[index] : _extras[entry + 1];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) != 0 ? (crc >> 1) ^ 0x8408 : crc >> 1;
            }
        }

        return crc;
    }
}
