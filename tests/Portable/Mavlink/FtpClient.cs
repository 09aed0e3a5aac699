using System;

namespace ThermalBridge.Tests.Mavlink;

/// <summary>A MAVLink FTP client on a vehicle's link. It checks the address and the sequence number of each reply.</summary>
internal sealed class FtpClient
{
    public const int Terminate = 1;
    public const int Reset = 2;
    public const int List = 3;
    public const int Open = 4;
    public const int Read = 5;
    public const int Checksum = 14;
    public const int Burst = 15;

    private const int Ack = 128;

    private readonly Vehicle _vehicle;
    private readonly int _component;

    public FtpClient(Vehicle vehicle, int component = 190)
    {
        _vehicle = vehicle;
        _component = component;
    }

    /// <summary>Of the next request. It starts shortly before it wraps.</summary>
    public int Sequence { get; set; } = 65_530;

    public int Session { get; set; }

    public int TargetComponent { get; set; } = 100;

    /// <summary>A NAK's code, or 0 for an ACK.</summary>
    public static int Error(Heard reply) => reply[6] == Ack ? 0 : reply[15];

    public byte[] Request(int opcode, string path = "", int offset = 0, int size = -1)
    {
        var payload = new byte[16 + path.Length];
        Vehicle.PutShort(payload, 1, _vehicle.Target | (TargetComponent << 8));
        Vehicle.PutShort(payload, 3, Sequence);
        payload[5] = (byte)Session;
        payload[6] = (byte)opcode;
        payload[7] = (byte)(size < 0 ? path.Length : size);
        Array.Copy(BitConverter.GetBytes(offset), 0, payload, 11, 4);
        Array.Copy(Ascii.Bytes(path), 0, payload, 15, path.Length);
        return _vehicle.Encode(110, payload, 255, _component);
    }

    public Heard Ask(int opcode, string path = "", int offset = 0, int size = -1)
    {
        _vehicle.Send(Request(opcode, path, offset, size));
        Sequence++;
        return Await(opcode);
    }

    /// <summary>Opens a file, reads it to its end and closes it.</summary>
    public byte[] Download(string path, int opcode = Burst, int packetBytes = 239)
    {
        Heard reply = Ask(Open, path);
        Assert.AreEqual(0, Error(reply), path);
        var file = new byte[reply.Int(15)];
        int done = 0;
        for (reply = Ask(opcode, "", 0, packetBytes); Error(reply) == 0;)
        {
            Assert.AreEqual(done, reply.Int(11));
            Assert.IsTrue(reply[7] == packetBytes || done + reply[7] == file.Length, "only the last packet is short");
            reply.CopyTo(15, file, done, reply[7]);
            done += reply[7];
            reply = opcode == Burst && reply[9] == 0 ? Await(opcode) : Ask(opcode, "", done, packetBytes);
        }

        Assert.AreEqual(6, Error(reply));
        Assert.AreEqual(file.Length, done);
        Assert.AreEqual(0, Error(Ask(Terminate)));
        return file;
    }

    /// <summary>All entries of the folder, each ending in a question mark in place of its zero.</summary>
    public string ListAll(int fromEntry = 0)
    {
        string entries = "";
        Heard reply = Ask(List, "/", fromEntry);
        for (; Error(reply) == 0; reply = Ask(List, "/", fromEntry + entries.Split('?').Length - 1))
        {
            var page = new byte[reply[7]];
            reply.CopyTo(15, page, 0, page.Length);
            entries += Ascii.Text(page, 0, page.Length);
        }

        Assert.AreEqual(6, Error(reply));
        return entries;
    }

    private Heard Await(int opcode)
    {
        Heard reply = _vehicle.Await(110);
        Assert.AreEqual(255 | (_component << 8), reply.Short(1));
        Assert.AreEqual(Sequence & 0xFFFF, reply.Short(3), "the sequence number");
        Assert.AreEqual(Session | (opcode << 8), reply[5] | (reply[8] << 8));
        Sequence += opcode == Burst && reply[9] == 0 && Error(reply) == 0 ? 1 : 0;
        return reply;
    }
}
