using System;

namespace ThermalBridge.Simulation;

/// <summary>A camera's frozen picture: the scene, filled up with comment segments to a chosen size.</summary>
internal sealed class SimulatedFrameBuffer
{
    public const int MaxImageBytes = 480_000;

    private const int SegmentHeaderBytes = 4;
    private const int MaxFillerBytes = 2039;
    private const int SpareBytes = 64;

    private readonly SceneEncoder _scene = new();
    private readonly byte[] _filler = new byte[2 * MaxFillerBytes];
    private int _imageBytes;

    public SimulatedFrameBuffer()
    {
        Bytes = new byte[_scene.Bytes.Length + SpareBytes];
        int state = 1;
        for (int index = 0; index < _filler.Length; index++)
        {
            state = ((state * 75) + 74) % 65537;
            _filler[index] = (byte)state;
        }

        // A chunk's trailer and a JPEG's end, to mislead a driver that searches for them.
        byte[] decoy = { 0x76, 0x00, 0x32, 0x00, 0x00, 0xFF, 0xD9 };
        Array.Copy(decoy, 0, _filler, MaxFillerBytes - decoy.Length, decoy.Length);
    }

    public byte[] Bytes { get; private set; }

    public int Length { get; set; }

    /// <summary>The size of the next pictures, unless the scene needs more. Raising it allocates.</summary>
    public int ImageBytes
    {
        get => _imageBytes;
        set
        {
            _imageBytes = value >= 0 && value <= MaxImageBytes ? value : throw new ArgumentOutOfRangeException(nameof(value));
            MakeRoom(value);
        }
    }

    public void Capture(int width, int height, int shot, bool isMirrored, bool isMono, int paddingBytes)
    {
        _scene.Encode(width, height, shot, isMirrored, isMono);
        MakeRoom(_scene.Bytes.Length);
        byte[] bytes = Bytes;
        bytes[0] = 0xFF;
        bytes[1] = 0xD8;
        int at = 2;
        int sceneAt = _imageBytes - paddingBytes - _scene.Length;
        while (sceneAt - at > SegmentHeaderBytes)
        {
            int count = sceneAt - at - SegmentHeaderBytes;
            count = count < MaxFillerBytes ? count : MaxFillerBytes;
            bytes[at] = 0xFF;
            bytes[at + 1] = 0xFE;
            bytes[at + 2] = (byte)((count + 2) >> 8);
            bytes[at + 3] = (byte)(count + 2);
            Array.Copy(_filler, ((at * 7) + (shot & 0xFFFF)) % MaxFillerBytes, bytes, at + SegmentHeaderBytes, count);
            at += SegmentHeaderBytes + count;
        }

        // Any number of FF bytes may precede a marker.
        while (at < sceneAt)
        {
            bytes[at++] = 0xFF;
        }

        Array.Copy(_scene.Bytes, 0, bytes, at, _scene.Length);
        at += _scene.Length;
        Array.Clear(bytes, at, SpareBytes / 2);
        Length = at + paddingBytes;
    }

    private void MakeRoom(int imageBytes)
    {
        if (imageBytes + SpareBytes > Bytes.Length)
        {
            var larger = new byte[imageBytes + SpareBytes];
            Array.Copy(Bytes, larger, Bytes.Length);
            Bytes = larger;
        }
    }
}
