using System;

namespace ThermalBridge.App.Storage;

/// <summary>
/// Fills the index of a folder that has none. Only a listing finds every name, but listing a large folder crashes the
/// interpreter. So numbers are sampled first: a folder that proves small is listed, and the end of a large one is probed.
/// </summary>
internal sealed class FolderSurvey
{
    /// <summary>
    /// The images that no number leads to, each as a name padded with zeros to <see cref="ImageName.MaxBytes"/>.
    /// </summary>
    public static readonly string OtherNamesFile = "INDEX.LST";

    // A prime, so that no pattern of removals hides a folder's size.
    private const int SampleStride = 47;
    private const int LastEvenlySampled = 10_000;
    private const int LastSampled = 200_000;
    private const int SamplesPerTiffSample = 4;
    private const int MostImagesToList = 100;
    private const int LongestGapAtEnd = 200;

    // One unfinished listing may be a power cut.
    private const int MostUnfinishedListings = 2;

    // Its length counts the listings that never returned, since sampling cannot see thousands of foreign names.
    private static readonly string AttemptsFile = "INDEX.TRY";

    private readonly ImageFolder _folder;
    private readonly ImageIndex _index;
    private Stage _stage;
    private int _number;
    private int _estimatedImages;

    public FolderSurvey(ImageFolder folder, ImageIndex index)
    {
        _folder = folder;
        _index = index;
    }

    private enum Stage
    {
        Idle,
        Sampling,
        Listing,
        ProbingEnd,
    }

    public bool IsRunning => _stage != Stage.Idle;

    /// <summary>False if <see cref="OtherNamesFile"/> could not be written.</summary>
    public bool HasStoredNames { get; private set; }

    public void Begin()
    {
        _stage = Stage.Sampling;
        _number = 0;
        _estimatedImages = 0;
        HasStoredNames = true;
    }

    public void Step()
    {
        if (_stage == Stage.Sampling)
        {
            Sample();
        }
        else if (_folder.IsInUse)
        {
            // The later stages end by writing files.
        }
        else if (_stage == Stage.ProbingEnd)
        {
            ProbeEnd();
        }
        else if (_estimatedImages <= MostImagesToList && TryListing())
        {
            _stage = Stage.Idle;
        }
        else
        {
            _stage = Stage.ProbingEnd;
            _number = _index.Highest;
        }
    }

    private void Sample()
    {
        int stride = _number < LastEvenlySampled ? SampleStride : _number / 20;
        _number += stride;

        // Only a folder that has lost its index holds thermal stills, so they are sampled more thinly.
        bool triesTiff = _number / SampleStride % SamplesPerTiffSample == 0;
        if (_folder.Has(_number, ImageName.Jpeg))
        {
            _estimatedImages += stride;
            _index.Take(_number);
        }
        else if (triesTiff && _folder.Has(_number, ImageName.Tiff))
        {
            _estimatedImages += stride * SamplesPerTiffSample;
            _index.Take(_number);
        }

        bool isWellPastEnd = _number > LastSampled && _number - (_number / 4) > _index.Highest;
        _stage = isWellPastEnd ? Stage.Listing : Stage.Sampling;
    }

    private void ProbeEnd()
    {
        _number++;
        if (_folder.HasImage(_number))
        {
            _index.Take(_number);
        }
        else if (_folder.Has(_number, ImageName.Marker))
        {
            _index.TakeMarker(_number);
        }
        else if (_number - _index.Highest >= LongestGapAtEnd)
        {
            _index.Runs.Add(0, _index.Highest);
            _stage = Stage.Idle;
        }
    }

    private bool TryListing()
    {
        int attempts = _folder.SizeOf(_folder.Named(AttemptsFile));
        if (attempts >= MostUnfinishedListings)
        {
            return false;
        }

        _folder.Put(_folder.Named(AttemptsFile), _folder.Scratch.Bytes, attempts > 0 ? attempts + 1 : 1);
        bool isListed = _folder.Volume.BeginListing();
        _folder.Delete(_folder.Named(AttemptsFile));
        if (isListed)
        {
            ReadListing();
        }

        return isListed;
    }

    private void ReadListing()
    {
        IVolume volume = _folder.Volume;
        byte[] name = _folder.Scratch.Bytes;
        bool isWritten = _folder.Create(_folder.Named(OtherNamesFile));
        bool hasOtherNames = false;
        for (int length = volume.NextName(name); length > 0; length = volume.NextName(name))
        {
            if (ImageName.IsImage(name, length) && !ImageName.IsRegular(name, length))
            {
                Array.Clear(name, length, name.Length - length);
                isWritten = isWritten && volume.Write(name, 0, name.Length);
                hasOtherNames = true;
            }

            _index.Learn(name, length);
        }

        HasStoredNames = (_folder.Close() && isWritten) || !hasOtherNames;
        if (!hasOtherNames)
        {
            _folder.Delete(_folder.Named(OtherNamesFile));
        }
    }
}
