using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>Numbered images on a volume. A picture gets its name only when it is whole, so no .JPG is ever partial.</summary>
internal sealed class ImageStore
{
    private readonly TextBuffer _temporaryName = new TextBuffer(8).Add("SNAP.TMP");
    private readonly TextBuffer _otherName = new(ImageName.MaxBytes);
    private readonly byte[] _listed = new byte[ImageName.MaxBytes];
    private int _highestNumber = ImageName.NoNumber;
    private int _markerNumber;

    public readonly IVolume Volume;

    /// <summary>The name of the image last committed.</summary>
    public readonly TextBuffer LastName = new(ImageName.MaxBytes);

    public ImageStore(IVolume volume) => Volume = volume;

    /// <summary>Opens the temporary file, which replaces one that a power cut left.</summary>
    public bool Begin() => Volume.Create(_temporaryName.Bytes, _temporaryName.Length);

    public bool Commit(int lengthBytes)
    {
        if (!Volume.Close() || Volume.SizeOf(_temporaryName.Bytes, _temporaryName.Length) != lengthBytes)
        {
            return false;
        }

        // Somebody else may have added files since the last look.
        if ((_highestNumber == ImageName.NoNumber || IsTaken(_highestNumber + 1)) && !Scan())
        {
            return false;
        }

        TextBuffer name = ImageName.Write(LastName, _highestNumber + 1, ImageName.Jpeg);
        bool isNamed = Volume.Rename(_temporaryName.Bytes, _temporaryName.Length, name.Bytes, name.Length);
        _highestNumber += isNamed ? 1 : 0;
        return isNamed;
    }

    public void Discard()
    {
        Volume.Close();
        Volume.Delete(_temporaryName.Bytes, _temporaryName.Length);
    }

    /// <summary>Removes an image. Its number is not used again, since a host may hold a copy under that name.</summary>
    public bool Remove(byte[] name, int length)
    {
        int number = ImageName.NumberOf(name, length, ImageName.Jpeg);
        if ((_highestNumber == ImageName.NoNumber && !Scan()) || !Volume.Delete(name, length))
        {
            return false;
        }

        if (number == _highestNumber && number != _markerNumber)
        {
            TextBuffer marker = ImageName.Write(_otherName, number, ImageName.Marker);
            if (Volume.Create(marker.Bytes, marker.Length) && Volume.Close())
            {
                ImageName.Write(marker, _markerNumber, ImageName.Marker);
                Volume.Delete(marker.Bytes, marker.Length);
                _markerNumber = number;
            }
        }

        return true;
    }

    private bool IsTaken(int number)
    {
        TextBuffer name = ImageName.Write(_otherName, number, ImageName.Jpeg);
        return Volume.SizeOf(name.Bytes, name.Length) >= 0;
    }

    private bool Scan()
    {
        if (!Volume.BeginListing())
        {
            return false;
        }

        int highest = _highestNumber < 0 ? 0 : _highestNumber;
        for (int length = Volume.NextName(_listed); length > 0; length = Volume.NextName(_listed))
        {
            // A card's file system ignores case, so img_0007.jpg takes its number too.
            ImageName.ToUpperCase(_listed, length);
            int marker = ImageName.NumberOf(_listed, length, ImageName.Marker);
            int number = marker != ImageName.NoNumber ? marker : ImageName.NumberOf(_listed, length, ImageName.Jpeg);
            _markerNumber = marker > _markerNumber ? marker : _markerNumber;
            highest = number > highest ? number : highest;
        }

        _highestNumber = highest;
        return true;
    }
}
